#include "core/embed/training/learner.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <limits>

namespace evensides {
namespace {

std::vector<double> firstWeights(const std::vector<network::Layer>& layers, const Recipe& recipe, Random& random) {
    std::vector<double> weights;
    for (const network::Layer& layer : layers) {
        const auto draw = [&](int rows, double limit) {
            for (int i = 0; i < rows * layer.outputs; ++i)
                weights.push_back(limit * (2 * random.uniform() - 1));
        };
        draw(layer.inputs, std::sqrt(6.0 / (layer.inputs + layer.outputs)));
        draw(layer.identities, std::numbers::sqrt3 * recipe.identityDeviation);
        // A bias and attention near 0: attention starts as a plain mean over the neighbours.
        draw(layer.parameterRows() - layer.inputs - layer.identities, 0.05);
    }
    return weights;
}

/// Remembers the weights with the lowest validation loss.
class EarlyStop {
public:
    static constexpr int interval = 10;

    /// Returns whether to go on.
    bool observe(const network::Model& model, const Learner::Batch& validation) {
        constexpr int patience = 3;
        const double loss = model.loss(validation.input, validation.target);
        m_stalls = loss < 0.995 * m_lowest ? 0 : m_stalls + 1;
        if (loss < m_lowest) {
            m_lowest = loss;
            m_best = model.parameters();
        }
        return m_stalls < patience;
    }

    void restore(network::Model& model) const {
        if (!m_best.empty())
            model.setParameters(m_best);
    }

private:
    double m_lowest = std::numeric_limits<double>::infinity();
    std::vector<double> m_best;
    int m_stalls = 0;
};

} // namespace

Learner::Learner(Workshop& workshop, std::vector<network::Layer> layers, Random& random)
    : m_workshop(workshop), m_layers(std::move(layers)),
      m_model(workshop.createModel(m_layers.data(), static_cast<int>(m_layers.size()))) {
    m_model->setParameters(firstWeights(m_layers, workshop.recipe, random));
}

RowMatrix Learner::output(const network::Input& input, std::optional<int> depth) const {
    const int layers = depth.value_or(static_cast<int>(m_layers.size()));
    const std::vector<double> cells = m_model->run(input, layers);
    const Eigen::Map<const RowMatrix> rows(cells.data(), input.rows, m_layers[layers - 1].outputs);
    // LibTorch raises no error when training diverges, and one NaN would spread to every team's figures.
    if (!rows.allFinite())
        throw UserError(Text::tr("The network's training did not converge."));
    // LibTorch picks its kernels by processor, and they differ in the last bits. The search would make other teams of
    // that, so it gets numbers on a grid that is coarse beside those bits and fine beside anything that was learnt.
    constexpr double grid = 1 << 14;
    return (rows.array() * grid).round() / grid;
}

int Learner::stepsFor(const Schedule& schedule, const Batch& batch) const {
    const auto countOf = [](const network::Pairs* pairs) {
        return pairs ? static_cast<double>(pairs->weights.size()) : 0.0;
    };
    double work = 12 * countOf(batch.target.pairs) * m_layers.back().outputs;
    for (const network::Layer& layer : m_layers) {
        const double perEntry = layer.propagation == network::Propagation::Attention ? 30 : 4;
        work += 3.0 * batch.input.rows * (layer.inputs + 4) * layer.outputs +
                perEntry * countOf(batch.input.adjacency) * layer.outputs;
    }
    return static_cast<int>(
        std::min<double>(schedule.steps, std::max<double>(schedule.fewestSteps, schedule.work / work)));
}

LossCurve Learner::fit(const Schedule& schedule, const std::function<Batch()>& nextBatch,
                       const std::optional<Batch>& validation) {
    LossCurve curve;
    EarlyStop earlyStop;
    for (int step = 0, steps = schedule.steps; step < steps; ++step) {
        const bool isUseful = step >= schedule.fewestSteps;
        if (m_workshop.stop.requested() || (m_workshop.stop.raised() && (isUseful || !m_workshop.essential))) {
            m_workshop.cutShort = true;
            if (!isUseful || m_workshop.stop.requested())
                return {};
            break;
        }
        const Batch batch = nextBatch();
        if (step == 0)
            steps = stepsFor(schedule, batch);
        const double rate = schedule.learningRate * (1 - 0.8 * step / steps);
        curve.push_back(m_model->step(batch.input, batch.target, rate, schedule.weightDecay));
        const bool isDue = (step + 1) % EarlyStop::interval == 0 || step + 1 == steps;
        if (validation && isDue && step + 1 >= schedule.fewestSteps && !earlyStop.observe(*m_model, *validation))
            break;
    }
    earlyStop.restore(*m_model);
    return curve;
}

} // namespace evensides
