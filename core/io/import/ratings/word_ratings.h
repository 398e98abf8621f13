#pragma once

#include <QStringList>

#include <optional>

namespace evensides {

/// From 0 to 100 for a well-known rating word, or a sentence that opens with one: "Beginner (never played)".
std::optional<int> wordStanding(const QString& cell);
bool isLetterGrade(const QString& cell);
/// "Int" is short for "Intermediate".
bool abbreviates(const QString& cell, const QString& level);

/// The same for "Good", "good." and the word in full-width letters.
QString levelKey(const QString& cell);
/// Each different word once, in the order of first use. Blanks are left out.
QStringList distinctWords(const QStringList& cells);
/// The words from the weakest up; empty unless most cells are well-known words, letter grades or ranks. Other words
/// are left out.
QStringList knownLevels(const QStringList& cells);
/// All the words, in the best order that can be guessed, for the user to correct.
QStringList proposedLevels(const QStringList& cells);

} // namespace evensides
