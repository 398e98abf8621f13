#pragma once

#include "core/roster/project.h"

class QWidget;

/// Each flow reads in the background, asks what it must, and shows its own errors. Cancelling changes nothing.
namespace evensides {

class Document;
struct ImportQuestion;

std::optional<Project> importRoster(QWidget* parent, const QString& path);
/// Cells copied from a spreadsheet, or a list with a player on each line.
std::optional<Project> importPastedText(QWidget* parent, const QString& text);
/// Merges a newer export into the open roster, as one undo step.
void updateFromFile(QWidget* parent, Document& document, const QString& path);
void importRelationships(QWidget* parent, Document& document, const QString& path);
/// Answers one of the roster's open questions, as one undo step.
void answerImportQuestion(QWidget* parent, Document& document, const ImportQuestion& question, qsizetype answer);
/// Lets the user say who is meant by the names that could not be linked.
void reviewNames(QWidget* parent, Document& document);

} // namespace evensides
