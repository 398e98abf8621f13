#pragma once

#include "core/embed/embedding_data.h"
#include "core/embed/training/recipe.h"
#include "core/embed/training/training_data.h"
#include "core/support/random.h"

#include <functional>

namespace evensides {

/// What all the parts of one training share.
struct Workshop {
    network::CreateModel createModel = nullptr;
    Recipe recipe;
    std::uint32_t seed = 1;
    StopSignal stop;
    /// The result depends on the network, so each part takes its fewest steps even when the time has run out.
    bool essential = false;
    /// Set when the signal ended a part early.
    bool cutShort = false;

    int hiddenUnits(int skills) const { return std::clamp(2 * skills, recipe.fewestHidden, recipe.mostHidden); }
};

/// Each part draws from its own stream of the seed, so that none depends on how long another ran.
enum class Stream { Skills = 0x6e6574, Links, Blanks, Autoencoder, Trials };

/// One model being trained.
class Learner {
public:
    struct Batch {
        network::Input input;
        network::Target target;
    };

    /// Draws the first weights (Glorot's uniform rule).
    Learner(Workshop& workshop, std::vector<network::Layer> layers, Random& random);

    network::Model& model() { return *m_model; }
    /// Of all layers, or of the first `depth`. Throws UserError unless all of it is finite.
    RowMatrix output(const network::Input& input, std::optional<int> depth = {}) const;

    /// Takes a step on each new batch. With a validation batch it stops once that loss no longer falls, and keeps the
    /// best weights. Returns an empty curve if the signal came before anything useful was learnt.
    LossCurve fit(const Schedule& schedule, const std::function<Batch()>& nextBatch,
                  const std::optional<Batch>& validation = {});

private:
    int stepsFor(const Schedule& schedule, const Batch& batch) const;

    Workshop& m_workshop;
    std::vector<network::Layer> m_layers;
    std::unique_ptr<network::Model> m_model;
};

} // namespace evensides
