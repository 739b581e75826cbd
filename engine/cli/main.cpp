#include <new>

#include "cli/exercise_commands.hpp"
#include "cli/huge_pages.hpp"
#include "cli/terminal.hpp"
#include "cli/verb_commands.hpp"
#include "model/error.hpp"

int main(int count, char** words) {
  using namespace arcwalk;
  cli::prefer_huge_pages();
  try {
    std::vector<cli::Command> commands = cli::verb_commands();
    commands.push_back(cli::exercise_command());
    commands.push_back(cli::mark_command());
    if (const auto invocation = cli::parse_arguments(commands, count, words)) {
      invocation->command->run(invocation->command->name, invocation->arguments);
    }
    return 0;
  } catch (const std::bad_alloc&) {
    cli::tell("arcwalk: There is not enough memory for this. Try a smaller network.");
  } catch (const Error& error) {
    cli::tell(std::string("arcwalk: ") + error.what());
    if (error.code() == ErrorCode::bad_usage) return 2;
  } catch (const std::exception& error) {
    cli::tell(std::string("arcwalk: failed: ") + error.what());
  }
  return 1;
}
