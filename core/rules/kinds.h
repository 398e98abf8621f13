#pragma once

#include "core/rules/requirement.h"

#include <memory>

namespace evensides {

/// The kinds of rule, each in a file of its name.
namespace kinds {
std::unique_ptr<Requirement> viewOf(Together& rule);
std::unique_ptr<Requirement> viewOf(Apart& rule);
std::unique_ptr<Requirement> viewOf(Pin& rule);
std::unique_ptr<Requirement> viewOf(Allow& rule);
std::unique_ptr<Requirement> viewOf(Quota& rule);
std::unique_ptr<Requirement> viewOf(Spread& rule);
std::unique_ptr<Requirement> viewOf(StrengthRange& rule);
} // namespace kinds

std::unique_ptr<const Requirement> requirementOf(const RuleTerms& terms);
/// They point into the terms.
Fields fieldsOf(RuleTerms& terms);
References referencesOf(RuleTerms terms);

/// A rule of each kind with nothing filled in, in the order of `RuleTerms`.
QList<RuleTerms> blankRules();

} // namespace evensides
