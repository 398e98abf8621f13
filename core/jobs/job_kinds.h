#pragma once

#include "core/rules/requirement.h"

#include <memory>

namespace evensides {

/// One job, as the command line, the Setup panel and the report know it.
struct JobKind {
    Job job;
    FlagUsage flag;
    /// Translated: the entry in a list of jobs, and what it means.
    QString title;
    QString meaning;
    /// A project has it on one column at most.
    bool once = false;
};

/// In the order of `Job`.
QList<JobKind> jobKinds();

/// The job as a hard rule; null for one that is a wish. It keeps references to both.
std::unique_ptr<const HardRule> hardRuleOf(const ColumnJob& job, const Project& project);
/// One for each rule of the project and then one for each job; null for a rule that is off and for a wish.
std::vector<std::unique_ptr<const HardRule>> hardRulesOf(const Project& project);

/// One translated plain sentence.
QString describeJob(const ColumnJob& job, const Project& project);

/// The first job of this kind, or null.
const ColumnJob* findJob(const Settings& settings, Job job);
/// Some column says when players can, or cannot.
bool hasTimes(const Settings& settings);
/// Mixing counts.
bool hasJob(const Settings& settings, ColumnId column);

} // namespace evensides
