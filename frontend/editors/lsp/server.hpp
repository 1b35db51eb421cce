// The entry point of the language server for assembly.
#pragma once

#include "engine/programs/running/run_results.hpp"

namespace curio::lsp {

/// Speaks the Language Server Protocol on standard input and output, until the editor says to exit or is gone.
ExitStatus serve(const Catalog& catalog);

}  // namespace curio::lsp
