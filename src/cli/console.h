#pragma once

#include <string>
#include <string_view>
#include <vector>

// Results go to stdout. Progress, warnings and errors go to stderr.
namespace ssao::cli {

/// The program's arguments in UTF-8, without its name. On Windows this also sets the console to UTF-8.
std::vector<std::string> start_console(int argc, char** argv);

/// From now on, Ctrl+C makes show_progress throw Cancelled. A second one ends the program at once.
void catch_interrupts();

/// A Progress: a bar on a terminal, and elsewhere a line now and then. Quick work shows nothing.
void show_progress(std::string_view task, double done);

/// Throws if stdout cannot take it.
void print_result(std::string_view text);
void warn(std::string_view message);
void print_error(std::string_view message);

}  // namespace ssao::cli
