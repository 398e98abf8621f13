#pragma once

#include "ui/pages/teams/card_painter.h"

#include <QAbstractScrollArea>

class QLineEdit;

namespace evensides {

class DivisionHeading;

/// The cards of all teams on one scrolling surface, with a current seat. Only what is in view is painted, so a
/// thousand teams cost no more than ten. `BoardGestures` gives it its mouse and keys.
class TeamBoard : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit TeamBoard(Document& document, QWidget* parent = nullptr);

    Document& document() const { return m_document; }
    const BoardContent& content() const { return m_content; }
    const BoardLayout& cardLayout() const { return m_layout; }
    /// Takes a new snapshot of the document.
    void refresh(const BoardOptions& options);

    /// In the viewport's coordinates.
    QRect seatRect(Seat seat) const { return m_layout.seatRect(seat).translated(-scrollOffset()); }
    std::optional<Seat> seatAt(QPoint point) const { return m_layout.seatAt(point + scrollOffset()); }

    /// Meaningless while there are no cards.
    Seat current() const { return m_current; }
    /// Scrolls to it too.
    void setCurrent(Seat seat);
    /// The players that an action on the seat concerns: a whole card, the selection if it has the seat, or one player.
    QList<PlayerId> playersAt(Seat seat) const;

    void setHovered(std::optional<Seat> seat);
    void setCarried(const QList<PlayerId>& players, std::optional<Seat> target);
    void setKeyboardInUse(bool inUse);
    /// Fades those who do not match, and selects the first who does, or the `next` after the current seat.
    /// Returns how many match.
    int search(const QString& typed, bool next);
    /// Opens an editor on the name of the card's team.
    void startRenaming(int card);

Q_SIGNALS:
    /// Seats from before mean nothing now.
    void refreshed();
    void divisionRequested(evensides::Goal goal, const QString& division);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void showEvent(QShowEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;

private:
    QPoint scrollOffset() const;
    void arrange();
    void placeNameEditor();
    void placeHeadings();
    void reveal(Seat seat);
    void followSelection();
    void finishRenaming(bool keep);

    Document& m_document;
    BoardContent m_content;
    BoardLayout m_layout;
    BoardMarks m_marks;
    Seat m_current;
    bool m_keyboardInUse = false;
    /// For the groups in view, and spare ones.
    QList<DivisionHeading*> m_headings;
    QLineEdit* m_nameEditor;
    std::optional<TeamId> m_renamed;
};

} // namespace evensides
