#include "core/io/import/words/title_cues.h"

#include "core/support/vocabulary.h"

#include <algorithm>
#include <array>
#include <mutex>
#include <optional>

namespace evensides {
namespace {

/// In the order of `Cue`.
constexpr std::array cueTopics{"name",         "bare-name",   "first-name",  "last-name",   "nickname", "player",
                               "someone-else", "identifier",  "contact",     "paperwork",   "age",      "grade",
                               "skill",        "category",    "notes",       "requests",    "avoid",    "other-wish",
                               "present",      "absent",      "team",        "total",       "overall",  "rank",
                               "low-wins",     "race",        "tally",       "experience",  "height",   "one-is-best",
                               "rater",        "link-source", "link-target", "link-weight", "link-type"};
static_assert(cueTopics.size() == static_cast<std::size_t>(Cue::LinkType) + 1);

} // namespace

bool hasCue(const QString& title, Cue cue) {
    static std::array<std::once_flag, cueTopics.size()> once;
    static std::array<std::optional<Topic>, cueTopics.size()> topics;
    const auto at = static_cast<std::size_t>(cue);
    std::call_once(once[at], [&] { topics[at].emplace(QString(cueTopics[at])); });
    return topics[at].value().fits(title);
}

bool isFamiliarTitle(const QString& title) {
    constexpr std::array cues{Cue::Name,       Cue::FirstName, Cue::LastName, Cue::Skill, Cue::Requests,
                              Cue::Identifier, Cue::Contact,   Cue::Age,      Cue::Notes};
    return std::ranges::any_of(cues, [&](Cue cue) { return hasCue(title, cue); });
}

} // namespace evensides
