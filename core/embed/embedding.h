#pragma once

#include "core/roster/roster.h"
#include "core/roster/settings.h"
#include "core/support/stop_signal.h"

#include <memory>

namespace evensides {

/// What the networks learnt about today's players. It never changes, so runs and views share one.
struct Embedding;
using EmbeddingPtr = std::shared_ptr<const Embedding>;

/// Whether these settings train anything on this roster. `hybrid` without links does not.
bool needsEmbedding(const Roster& roster, const Settings& settings);
/// Whether it was trained on these ratings, links and network settings. Skill weights, alpha and rules do not matter.
bool isCurrent(const Embedding& embedding, const Roster& roster, const Settings& settings);
/// What `trainEmbedding` spends its time on: "gcn", "gat", or "autoencoder" where no graph network is trained.
QString embeddingStageName(const Roster& roster, const Settings& settings);

struct EmbeddingResult {
    /// Null if training was stopped or the network module is missing.
    EmbeddingPtr embedding;
    /// Why the module could not be used; empty otherwise.
    QString failure;
};

/// Loads LibTorch on first use and trains, seeded. Slow, so never for the window's thread. When only the time
/// runs out, the result is what was learnt until then, if training had begun.
EmbeddingResult trainEmbedding(const Roster& roster, const Settings& settings, const StopSignal& stop);

} // namespace evensides
