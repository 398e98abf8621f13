#pragma once

#include "core/io/import/words/title_cues.h"

namespace evensides {

/// The commonest titles in Italian, Dutch, the Nordic languages, Polish, Czech, Turkish, Russian, Arabic, Chinese,
/// Japanese and Korean: enough to join the halves of a name, and to keep ages and shirt numbers from becoming skills.
/// `title` comes from `foldTitle`, and must be one of them as a whole, apart from numbers.
bool hasCueInFurtherLanguage(const QString& title, Cue cue);

} // namespace evensides
