#include "core/embed/embedding.h"
#include "core/support/text.h"

namespace evensides {

EmbeddingResult trainEmbedding(const Roster& /*roster*/, const Settings& /*settings*/, const StopSignal& /*stop*/) {
    return {.failure = Text::tr("This build has no network module.")};
}

} // namespace evensides
