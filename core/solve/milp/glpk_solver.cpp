#include "core/solve/milp/glpk_solver.h"

#include <QFile>
#include <QTemporaryDir>

#include <glpk.h>

#include <algorithm>
#include <clocale>
#include <cmath>
#include <csetjmp>
#include <functional>
#include <mutex>

namespace evensides::solve {
namespace {

/// GLPK's error hook must not return, so it jumps back to `catchingAborts`. Everything between the two is GLPK's own C
/// or a function of this file that owns nothing with a destructor.
void jumpOut(void* target) {
    std::longjmp(*static_cast<std::jmp_buf*>(target), 1);
}

int boundType(double lower, double upper) {
    if (lower == upper)
        return GLP_FX;
    if (std::isinf(lower))
        return std::isinf(upper) ? GLP_FR : GLP_UP;
    return std::isinf(upper) ? GLP_LO : GLP_DB;
}

/// The matrix as GLPK takes it: triplets that count from 1.
struct Triplets {
    std::vector<int> rows{0};
    std::vector<int> columns{0};
    std::vector<double> factors{0};

    explicit Triplets(const LinearModel& model) {
        for (int row = 0; row < std::ssize(model.rows); ++row) {
            for (const LinearModel::Term& term : model.rows[row].terms) {
                // Rounding noise next to real entries ruins the scaling.
                if (std::abs(term.factor) < 1e-11)
                    continue;
                rows.push_back(row + 1);
                columns.push_back(term.variable + 1);
                factors.push_back(term.factor);
            }
        }
    }
    int count() const { return static_cast<int>(rows.size()) - 1; }
};

glp_prob* load(const LinearModel& model, const Triplets& matrix) {
    glp_prob* problem = glp_create_prob();
    glp_add_cols(problem, static_cast<int>(model.variables.size()));
    int index = 0;
    for (const LinearModel::Variable& variable : model.variables) {
        glp_set_col_bnds(problem, ++index, boundType(variable.lower, variable.upper), variable.lower, variable.upper);
        glp_set_obj_coef(problem, index, variable.cost);
        glp_set_col_kind(problem, index, variable.whole ? GLP_IV : GLP_CV);
        glp_set_col_name(problem, index, variable.name.c_str());
    }
    glp_add_rows(problem, static_cast<int>(model.rows.size()));
    index = 0;
    for (const LinearModel::Row& row : model.rows)
        glp_set_row_bnds(problem, ++index, boundType(row.lower, row.upper), row.lower, row.upper);
    glp_load_matrix(problem, matrix.count(), matrix.rows.data(), matrix.columns.data(), matrix.factors.data());
    return problem;
}

bool catchingAborts(const LinearModel& model, const Triplets& matrix, const std::function<void(glp_prob*)>& use) {
    std::jmp_buf target;
    if (setjmp(target) != 0) {
        glp_free_env();
        return false;
    }
    glp_term_hook([](void*, const char*) { return 1; }, nullptr);
    glp_error_hook(jumpOut, &target);
    use(load(model, matrix));
    glp_free_env();
    return true;
}

/// Says whether `use` ran to its end.
bool withGlpk(const LinearModel& model, const Triplets& matrix, const std::function<void(glp_prob*)>& use) {
    // Each thread has an environment of its own only if GLPK was built with thread-local storage.
    static std::mutex sharedEnvironment;
    std::unique_lock lock(sharedEnvironment, std::defer_lock);
    if (glp_config("TLS") == nullptr)
        lock.lock();
    return catchingAborts(model, matrix, use);
}

struct Run {
    const StopSignal& stop;
    double workPerIteration;
    double work;
    MilpResult result;
    int nodes = 0;

    /// Setting up a node's LP takes about as long as this many of its iterations.
    static constexpr int iterationsPerNode = 12;
    bool mustEnd(glp_prob* problem) const {
        return stop.raised() || (glp_get_it_cnt(problem) + iterationsPerNode * nodes) * workPerIteration > work;
    }
};

/// In slices, because GLPK offers no callback inside the simplex method.
bool solveRelaxation(glp_prob* problem, Run& run) {
    constexpr double workPerSlice = 2e7;
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.meth = GLP_DUALP;
    options.it_lim = static_cast<int>(std::clamp(workPerSlice / run.workPerIteration, 20.0, 1000.0));
    glp_scale_prob(problem, GLP_SF_EQ | GLP_SF_2N);
    int outcome = GLP_EITLIM;
    while (outcome == GLP_EITLIM && !run.mustEnd(problem))
        outcome = glp_simplex(problem, &options);
    if (outcome == 0 && glp_get_status(problem) == GLP_NOFEAS)
        run.result.status = Status::Infeasible;
    return outcome == 0 && glp_get_status(problem) == GLP_OPT;
}

void watchTree(glp_tree* tree, void* context) {
    Run& run = *static_cast<Run*>(context);
    if (glp_ios_reason(tree) == GLP_ISELECT) {
        ++run.nodes;
        if (const int node = glp_ios_best_node(tree); node != 0)
            run.result.bound = std::max(run.result.bound, glp_ios_node_bound(tree, node));
    }
    if (run.mustEnd(glp_ios_get_prob(tree)))
        glp_ios_terminate(tree);
}

void branchAndBound(glp_prob* problem, Run& run) {
    MilpResult& result = run.result;
    result.bound = glp_get_obj_val(problem);
    glp_iocp options;
    glp_init_iocp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.br_tech = GLP_BR_MFV;
    options.bt_tech = GLP_BT_DFS;
    options.tol_int = 1e-8;
    options.tol_obj = 1e-9;
    options.cb_func = watchTree;
    options.cb_info = &run;
    const bool finished = glp_intopt(problem, &options) == 0;
    const int status = glp_mip_status(problem);
    if (finished && status == GLP_NOFEAS)
        result.status = Status::Infeasible;
    if (status != GLP_OPT && status != GLP_FEAS)
        return;
    result.status = finished && status == GLP_OPT ? Status::Optimal : Status::Feasible;
    result.objective = glp_mip_obj_val(problem);
    result.bound = result.status == Status::Optimal ? result.objective : std::min(result.bound, result.objective);
    for (int index = 0; index < std::ssize(result.values); ++index)
        result.values[index] = glp_mip_col_val(problem, index + 1);
}

} // namespace

MilpResult solveMilp(const LinearModel& model, double work, const StopSignal& stop) {
    if (std::ranges::any_of(model.rows, [](const LinearModel::Row& row) { return row.lower > row.upper; }))
        return {.status = Status::Infeasible};
    const Triplets matrix(model);
    const auto size = static_cast<double>(model.rows.size() + model.variables.size());
    Run run{
        stop, 2000 + 2.0 * matrix.count() + 15 * size, work, {.values = std::vector<double>(model.variables.size())}};
    const bool ran = withGlpk(model, matrix, [&run](glp_prob* problem) {
        if (solveRelaxation(problem, run))
            branchAndBound(problem, run);
    });
    return ran ? run.result : MilpResult{};
}

QByteArray toLpFormat(const LinearModel& model) {
    // GLPK writes only to named files.
    const QTemporaryDir folder;
    QFile file(folder.filePath(QStringLiteral("model.lp")));
    const QByteArray path = QFile::encodeName(file.fileName());
    bool written = false;
    if (folder.isValid())
        withGlpk(model, Triplets(model),
                 [&](glp_prob* problem) { written = glp_write_lp(problem, nullptr, path.constData()) == 0; });
    if (!written || !file.open(QIODevice::ReadOnly))
        return {};
    // GLPK ignores a failure to write its last block, so only the closing word shows that the file is whole.
    QByteArray text = file.readAll();
    if (!text.trimmed().endsWith("\nEnd"))
        return {};
    // GLPK prints numbers in the C library's locale, which Qt sets to the user's. No name holds a decimal mark.
    return text.replace(std::localeconv()->decimal_point, ".");
}

} // namespace evensides::solve
