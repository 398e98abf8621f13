#include "ui/pages/teams/board_accessibility.h"

#include "ui/pages/teams/effect_tip.h"
#include "ui/pages/teams/team_board.h"

#include <QAccessibleWidget>
#include <QPointer>

namespace evensides {
namespace {

/// Seats are numbered in reading order: a card's heading, its players, the next card's heading.
int numberOfSeat(const BoardContent& content, Seat seat) {
    qsizetype number = seat.row + 1;
    for (int card = 0; card < seat.card; ++card)
        number += content.cards[card].rows.size() + 1;
    return static_cast<int>(number);
}

std::optional<Seat> seatNumbered(const BoardContent& content, int number) {
    for (int card = 0; card < content.cards.size() && number >= 0; ++card) {
        const int rows = static_cast<int>(content.cards[card].rows.size());
        if (number <= rows)
            return Seat{card, number - 1};
        number -= rows + 1;
    }
    return {};
}

/// A widget that is being destroyed still sends events to screen readers, when its content is gone.
bool isWhole(QObject* board) {
    return qobject_cast<TeamBoard*>(board) != nullptr;
}

class AccessibleSeat : public QAccessibleInterface {
public:
    AccessibleSeat(TeamBoard* board, int number) : m_board(board), m_number(number) {}

    int number() const { return m_number; }
    bool isValid() const override { return seat().has_value(); }
    QObject* object() const override { return nullptr; }
    QAccessibleInterface* parent() const override { return QAccessible::queryAccessibleInterface(m_board); }
    QAccessibleInterface* child(int /*index*/) const override { return nullptr; }
    QAccessibleInterface* childAt(int /*x*/, int /*y*/) const override { return nullptr; }
    int childCount() const override { return 0; }
    int indexOfChild(const QAccessibleInterface* /*child*/) const override { return -1; }
    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}
    QAccessible::Role role() const override { return QAccessible::ListItem; }

    QString text(QAccessible::Text kind) const override {
        if (!isValid())
            return {};
        if (kind == QAccessible::Name)
            return m_board->content().describe(*seat()).section(u'\n', 0, 1).replace(u'\n', QStringLiteral(", "));
        if (kind != QAccessible::Description)
            return {};
        const auto* tip = m_board->findChild<EffectTip*>();
        return tip && tip->isVisible() ? tip->accessibleDescription()
                                       : m_board->content().describe(*seat()).section(u'\n', 2);
    }

    QRect rect() const override {
        return isValid() ? m_board->seatRect(*seat()).translated(m_board->viewport()->mapToGlobal(QPoint())) : QRect();
    }

    QAccessible::State state() const override {
        QAccessible::State state;
        state.invalid = !isValid();
        if (const auto shown = seat()) {
            const CardRow* row = m_board->content().rowAt(*shown);
            state.focusable = true;
            state.focused = m_board->hasFocus() && m_board->current() == shown;
            state.selectable = row != nullptr;
            state.selected = row && m_board->document().selection().contains(row->player);
            state.offscreen = !m_board->seatRect(*shown).intersects(m_board->viewport()->rect());
        }
        return state;
    }

private:
    std::optional<Seat> seat() const {
        return isWhole(m_board) ? seatNumbered(m_board->content(), m_number) : std::nullopt;
    }

    QPointer<TeamBoard> m_board;
    int m_number;
};

class AccessibleBoard : public QAccessibleWidget {
public:
    explicit AccessibleBoard(TeamBoard* board) : QAccessibleWidget(board, QAccessible::List), m_board(board) {}

    ~AccessibleBoard() override {
        for (const QAccessible::Id id : std::as_const(m_seats))
            QAccessible::deleteAccessibleInterface(id);
    }

    int childCount() const override {
        if (!isWhole(object()))
            return 0;
        return static_cast<int>(m_board->content().cards.size() + m_board->content().seats.size());
    }

    QAccessibleInterface* child(int index) const override {
        if (index < 0 || index >= childCount())
            return nullptr;
        if (!m_seats.contains(index))
            m_seats.insert(index, QAccessible::registerAccessibleInterface(new AccessibleSeat(m_board, index)));
        return QAccessible::accessibleInterface(m_seats.value(index));
    }

    int indexOfChild(const QAccessibleInterface* candidate) const override {
        const auto* seat = dynamic_cast<const AccessibleSeat*>(candidate);
        return seat ? seat->number() : -1;
    }

    QAccessibleInterface* childAt(int x, int y) const override {
        const auto seat = m_board->seatAt(m_board->viewport()->mapFromGlobal(QPoint(x, y)));
        return seat ? child(numberOfSeat(m_board->content(), *seat)) : nullptr;
    }

    QAccessibleInterface* focusChild() const override {
        return childCount() > 0 && m_board->hasFocus() ? child(numberOfSeat(m_board->content(), m_board->current()))
                                                       : nullptr;
    }

private:
    TeamBoard* m_board;
    mutable QHash<int, QAccessible::Id> m_seats;
};

QAccessibleInterface* boardInterface(const QString& /*className*/, QObject* object) {
    auto* board = qobject_cast<TeamBoard*>(object);
    return board ? new AccessibleBoard(board) : nullptr;
}

} // namespace

void installBoardAccessibility() {
    QAccessible::installFactory(boardInterface);
}

void announceNewSeats(TeamBoard& board) {
    QAccessibleEvent event(&board, QAccessible::ObjectReorder);
    QAccessible::updateAccessibility(&event);
}

void announceCurrentSeat(TeamBoard& board) {
    if (!QAccessible::isActive() || board.content().cards.isEmpty())
        return;
    QAccessibleEvent event(&board, QAccessible::Focus);
    event.setChild(numberOfSeat(board.content(), board.current()));
    QAccessible::updateAccessibility(&event);
}

} // namespace evensides
