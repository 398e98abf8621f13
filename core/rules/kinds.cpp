#include "core/rules/kinds.h"

namespace evensides {
namespace {

std::unique_ptr<Requirement> editableView(RuleTerms& terms) {
    return std::visit([](auto& rule) { return kinds::viewOf(rule); }, terms);
}

template <class... Terms>
QList<RuleTerms> oneOfEach(const std::variant<Terms...>& /*any*/) {
    return {Terms{}...};
}

} // namespace

std::unique_ptr<const Requirement> requirementOf(const RuleTerms& terms) {
    // A constant view has no way to change them.
    return editableView(const_cast<RuleTerms&>(terms));
}

Fields fieldsOf(RuleTerms& terms) {
    return editableView(terms)->fields();
}

References referencesOf(RuleTerms terms) {
    return referencesOf(fieldsOf(terms));
}

QList<RuleTerms> blankRules() {
    return oneOfEach(RuleTerms());
}

} // namespace evensides
