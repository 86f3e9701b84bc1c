#pragma once

#include <coroutine>
#include <exception>
#include <optional>
#include <utility>

#include "base/progress.h"

// In a unity build, GCC takes a coroutine's frame for a class in a header, and warns of its local types.
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Wsubobject-linkage"
#endif

namespace ssao {
namespace detail {

struct TaskState {
    std::coroutine_handle<> coroutine;
    TaskState* awaited = nullptr;  // the task that this one waits for
    std::exception_ptr error;

    /// Runs the innermost task to its next checkpoint, or this one to its end.
    void advance() {
        do {
            if (awaited != nullptr) {
                awaited->advance();
                if (!awaited->coroutine.done()) return;
                awaited = nullptr;
            }
            coroutine.resume();
        } while (awaited != nullptr);
    }
    static std::suspend_always initial_suspend() { return {}; }
    static std::suspend_always final_suspend() noexcept { return {}; }
    void unhandled_exception() { error = std::current_exception(); }
};

template <class Result>
struct TaskResult : TaskState {
    std::optional<Result> value;
    void return_value(Result result) { value.emplace(std::move(result)); }
};

template <>
struct TaskResult<void> : TaskState {
    static void return_void() {}
};

}  // namespace detail

/// Long work, written as a coroutine so that it runs in slices. A command calls finish(); the window calls
/// advance() between frames; another task uses `co_await`. Destroying a task cancels it.
///
/// A task starts only when it is advanced, so what it takes by reference must outlive it. GCC 12 miscompiles
/// `?:`, capturing lambdas and braced temporaries in a statement with `co_await`: give those a name first.
template <class Result = void>
class [[nodiscard]] Task {
public:
    struct promise_type : detail::TaskResult<Result> {
        Task get_return_object() {
            this->coroutine = std::coroutine_handle<promise_type>::from_promise(*this);
            return Task(this);
        }
    };

    /// Nothing to do.
    Task() requires std::is_void_v<Result>
    = default;
    Task(Task&& other) noexcept : state_(std::exchange(other.state_, nullptr)) {}
    Task& operator=(Task other) noexcept {
        std::swap(state_, other.state_);
        return *this;
    }
    ~Task() {
        if (state_ != nullptr) state_->coroutine.destroy();
    }

    bool is_done() const { return state_ == nullptr || state_->coroutine.done(); }
    /// Runs one slice, and returns is_done().
    bool advance() {
        if (!is_done()) state_->advance();
        return is_done();
    }
    /// Runs what is left. Returns the result, or throws what the task threw.
    Result finish() {
        while (!advance()) continue;
        if (state_ != nullptr && state_->error) std::rethrow_exception(state_->error);
        if constexpr (!std::is_void_v<Result>) return std::move(state_->value).value();
    }

    // What `co_await` calls.
    bool await_ready() const { return is_done(); }
    template <class Promise>
    void await_suspend(std::coroutine_handle<Promise> caller) {
        caller.promise().awaited = state_;
    }
    Result await_resume() { return finish(); }

private:
    explicit Task(promise_type* state) : state_(state) {}

    promise_type* state_ = nullptr;
};

/// `co_await checkpoint(...)` reports progress and ends the slice.
[[nodiscard]] inline std::suspend_always checkpoint(const Progress& progress, std::string_view step,
                                                    double done) {
    progress(step, done);
    return {};
}

}  // namespace ssao
