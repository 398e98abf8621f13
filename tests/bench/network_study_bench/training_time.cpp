#include "core/embed/training/network_library.h"
#include "tests/bench/network_study_bench/study.h"

#include <ctime>

namespace evensides::study {

void studyTrainingTime(const Study& study) {
    NetworkLibrary::installed().wait({});
    Results results;
    for (const int seed : study.seeds) {
        for (const EmbeddingKind kind : networkKinds) {
            Project project = seeded(study, seed);
            project.settings.embedding = kind;
            const std::clock_t start = std::clock();
            const EmbeddingPtr embedding = trainFor(project, study.recipe);
            results.add(nameOf(kind), "CPU seconds", static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
            for (const auto& [head, loss] : {std::pair("Skill", embedding->skillLoss), {"Link", embedding->linkLoss}}) {
                results.add(nameOf(kind), head + QString(" steps"), static_cast<double>(loss.size()));
                results.add(nameOf(kind), head + QString(" loss"), loss.back());
            }
        }
    }
    results.print("Training");
}

} // namespace evensides::study
