#pragma once

#include "core/embed/embedding.h"
#include "core/embed/training/network_library.h"
#include "core/embed/training/recipe.h"

namespace evensides {

/// `trainEmbedding` with another module or other hyper-parameters.
EmbeddingResult trainEmbedding(const Roster& roster, const Settings& settings, const StopSignal& stop,
                               const NetworkLibrary& library, const Recipe& recipe = {});

} // namespace evensides
