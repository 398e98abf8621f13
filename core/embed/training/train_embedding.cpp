#include "core/embed/training/train_embedding.h"

#include "core/embed/skill_regression.h"
#include "core/embed/training/blank_estimates.h"
#include "core/embed/training/circles.h"
#include "core/embed/training/heads.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace evensides {
namespace {

/// Returns whether the skill channels were learnt. The other parts are dropped when time is short.
bool trainGraphNetwork(Embedding& embedding, Workshop& workshop, const TrainingData& data) {
    const StopSignal whole = workshop.stop;
    const bool hasLinks = !data.graph.edges().empty();
    workshop.stop = whole.share(hasLinks ? 0.6 : 1);
    Learnt skills = learnSkillChannels(workshop, data);
    workshop.stop = whole;
    if (skills.loss.empty())
        return false;
    embedding.skillChannels = std::move(skills.channels);
    embedding.skillLoss = std::move(skills.loss);

    const bool essential = std::exchange(workshop.essential, false);
    Learnt links = learnLinkChannels(workshop, data);
    embedding.circles = findCircles(data.graph, links.channels, workshop.recipe);
    embedding.linkChannels = std::move(links.channels);
    embedding.linkLoss = std::move(links.loss);

    if (!data.table.known.all() && (hasLinks || data.categories.cols() > 0)) {
        if (const Eigen::MatrixXd predictions = predictFromFriends(workshop, data); predictions.size() > 0)
            embedding.completedRatings = withNetworkEstimates(data.table, predictions, workshop.recipe.evidence);
    }
    workshop.essential = essential;
    return true;
}

void trainAutoencoders(Embedding& embedding, Workshop& workshop, const RatingTable& table) {
    const bool hasEstimates = embedding.completedRatings.size() > 0;
    Learnt code = learnCode(workshop, hasEstimates ? embedding.completedRatings : withPlainEstimates(table));
    embedding.ratingCode = code.channels.reshaped();
    embedding.autoencoderLoss = std::move(code.loss);
    if (embedding.skillChannels.size() > 0)
        embedding.channelCode = learnCode(workshop, embedding.skillChannels).channels.reshaped();
}

EmbeddingPtr train(const Roster& roster, const Settings& settings, Workshop& workshop) {
    const TrainingData data(roster, settings);
    auto embedding = std::make_shared<Embedding>();
    embedding->inputs = embeddingFingerprint(roster, settings);
    if (usesGraphNetwork(roster, settings) && !trainGraphNetwork(*embedding, workshop, data))
        return {};
    if (settings.effectiveReduction() == Reduction::Autoencoder)
        trainAutoencoders(*embedding, workshop, data.table);
    if (workshop.cutShort)
        embedding->cutShortBy = settings.timeLimit.value_or(0);
    return workshop.stop.requested() ? nullptr : embedding;
}

} // namespace

EmbeddingResult trainEmbedding(const Roster& roster, const Settings& settings, const StopSignal& stop,
                               const NetworkLibrary& library, const Recipe& recipe) {
    if (!needsEmbedding(roster, settings))
        return {};
    // Without the network these settings would silently become other ones, which a time limit must not bring about.
    const bool essential = settings.method == Method::Paper || settings.effectiveReduction() == Reduction::Autoencoder;
    try {
        Workshop workshop{.recipe = recipe, .seed = settings.seed, .stop = stop, .essential = essential};
        do {
            workshop.createModel = library.wait(stop);
        } while (!workshop.createModel && essential && !stop.requested());
        return {workshop.createModel ? train(roster, settings, workshop) : nullptr};
    } catch (const UserError& error) {
        return {.failure = error.message()};
    } catch (const std::exception& error) {
        // LibTorch puts a stack trace after the first line.
        const QString cause = QString::fromUtf8(error.what()).section(u'\n', 0, 0);
        return {.failure = Text::tr("The network could not be trained: %1").arg(cause)};
    }
}

EmbeddingResult trainEmbedding(const Roster& roster, const Settings& settings, const StopSignal& stop) {
    if (stop.requested() || !needsEmbedding(roster, settings))
        return {};
    return trainEmbedding(roster, settings, stop, NetworkLibrary::installed());
}

} // namespace evensides
