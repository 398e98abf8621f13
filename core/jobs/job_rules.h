#pragma once

#include "core/rules/requirement.h"

#include <memory>

/// The jobs that are hard rules, each in a file of its name. All but `dividing` judge one division at a time.
namespace evensides::kinds {

class JobRule : public HardRule {
public:
    JobRule(const ColumnJob& job, const Project& project) : m_job(job), m_project(project) {}

protected:
    const ColumnJob& job() const { return m_job; }
    const Project& owner() const { return m_project; }
    const QString& columnTitle() const { return m_project.roster.column(m_job.column).title; }

private:
    const ColumnJob& m_job;
    const Project& m_project;
};

std::unique_ptr<HardRule> neverAlone(const ColumnJob& job, const Project& project);
std::unique_ptr<HardRule> keepTogether(const ColumnJob& job, const Project& project);
std::unique_ptr<HardRule> dividing(const ColumnJob& job, const Project& project);
std::unique_ptr<HardRule> lineUp(const ColumnJob& job, const Project& project);
std::unique_ptr<HardRule> fixedTeam(const ColumnJob& job, const Project& project);

} // namespace evensides::kinds
