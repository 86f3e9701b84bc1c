#pragma once

#include <utility>

namespace ssao::gl {

/// The move-only owner of one OpenGL name.
class Handle {
public:
    using Deleter = void (*)(unsigned);

    Handle() = default;
    Handle(unsigned id, Deleter deleter) : id_(id), deleter_(deleter) {}
    Handle(Handle&& other) noexcept : id_(std::exchange(other.id_, 0)), deleter_(other.deleter_) {}
    Handle& operator=(Handle&& other) noexcept {
        std::swap(id_, other.id_);
        std::swap(deleter_, other.deleter_);
        return *this;
    }
    ~Handle() {
        if (id_ != 0) deleter_(id_);
    }

    unsigned id() const { return id_; }

private:
    unsigned id_ = 0;
    Deleter deleter_ = nullptr;
};

}  // namespace ssao::gl
