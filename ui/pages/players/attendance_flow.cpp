#include "ui/pages/players/attendance_flow.h"

#include "core/io/list_some.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "ui/pages/players/attendance_dialog.h"

#include <QApplication>
#include <QMessageBox>
#include <QPushButton>

#include <algorithm>

namespace evensides {
namespace {

constexpr qsizetype mostNamesListed = 12;
/// Each has a row of the dialog.
constexpr qsizetype mostOpenNames = 300;

QStringList attendanceDetails(const Roster& before, const Roster& after, const AttendanceList& list) {
    QStringList newcomers;
    QStringList out;
    for (const Player& player : after.players) {
        if (!before.indexOf(player.id))
            newcomers << player.name;
        else if (list.out.contains(player.id))
            out << player.name;
    }
    QStringList details;
    const auto add = [&](const QString& sentence, const QStringList& names) {
        if (!names.isEmpty())
            details << sentence.arg(listSome(names, mostNamesListed));
    };
    add(after.skills.isEmpty() ? Text::tr("New: %1") : Text::tr("New, and taken as average until you rate them: %1"),
        newcomers);
    add(Text::tr("Out: %1"), out);
    add(Text::tr("Reserves and maybes, not ticked: %1"), list.waiting);
    add(Text::tr("Lines without a name: %1"), list.passedOver);
    return details;
}

} // namespace

std::optional<Message> pasteAttendance(QWidget* parent, Document& document, const QString& text) {
    const Roster before = document.roster();
    AttendanceList list;
    try {
        list = readAttendance(before, text);
    } catch (const InputError& error) {
        return Message{Tone::Warning, error.message()};
    }
    if (list.namesNobody())
        return Message{Tone::Warning,
                       Text::tr("The clipboard names no player. Copy the message or the list of who is coming first.")};
    if (list.open.size() > mostOpenNames)
        return Message{
            Tone::Warning,
            Text::tr("Most of these names are not in the roster. To add so many, use File > Update from file.")};
    bool remembers = false;
    if (!list.open.isEmpty()) {
        AttendanceDialog dialog(before, list, parent);
        if (dialog.exec() != QDialog::Accepted)
            return {};
        list = dialog.answered();
        remembers = dialog.remembersSpellings();
    }
    document.edit(Text::tr("Paste who is coming"), [&](Project& project) {
        if (remembers)
            rememberSpellings(project.roster, list);
        applyAttendance(project.roster, list);
    });
    const Roster& after = document.roster();
    return Message{Tone::Good,
                   Text::tr("%Ln of %L1 players are coming.", nullptr, after.activeCount()).arg(after.players.size()),
                   attendanceDetails(before, after, list)};
}

ListPaste askAboutPastedNames(QWidget* parent) {
    QMessageBox box(QMessageBox::Question, QApplication::applicationDisplayName(),
                    Text::tr("Is this the list of who is coming?\n\nThen those it names are ticked, and everyone keeps "
                             "their name and ratings. Pasted into the cells, it replaces what is in them."),
                    QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    QPushButton* tick = box.addButton(Text::tr("Tick who is coming"), QMessageBox::AcceptRole);
    const QPushButton* cells = box.addButton(Text::tr("Paste into the cells"), QMessageBox::DestructiveRole);
    box.setDefaultButton(tick);
    box.exec();
    if (box.clickedButton() == tick)
        return ListPaste::AsAttendance;
    return box.clickedButton() == cells ? ListPaste::IntoCells : ListPaste::Cancel;
}

} // namespace evensides
