#include "ui/pages/players/players_model.h"

#include "core/roster/edits.h"
#include "core/roster/typed_edits.h"
#include "core/roster/typed_rating.h"
#include "core/support/collation.h"
#include "core/support/error.h"
#include "core/support/search_key.h"
#include "ui/pages/players/cell_writer.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QGuiApplication>

#include <algorithm>
#include <climits>
#include <numeric>

namespace evensides {
namespace {

/// Beyond this many separate blocks of rows, one reset is quicker than telling the view of each.
constexpr qsizetype mostBlocks = 24;

struct Stretch {
    int first = 0;
    int count = 0;
};

/// The stretches of `all` that are not in `kept`, which must be a subsequence of it.
template <class Item>
QList<Stretch> stretchesMissing(const QList<Item>& all, const QList<Item>& kept) {
    QList<Stretch> stretches;
    qsizetype next = 0;
    for (int i = 0; i < all.size(); ++i) {
        if (next < kept.size() && all[i] == kept[next])
            ++next;
        else if (!stretches.isEmpty() && stretches.back().first + stretches.back().count == i)
            ++stretches.back().count;
        else
            stretches.append({i, 1});
    }
    return stretches;
}

template <class Item>
void insertStretch(QList<Item>& into, const QList<Item>& from, Stretch stretch) {
    into = into.first(stretch.first) + from.mid(stretch.first, stretch.count) + into.mid(stretch.first);
}

} // namespace

PlayersModel::PlayersModel(Document& document, QObject* parent)
    : QAbstractTableModel(parent), m_document(document), m_fields(playerFields({}, false)) {
    connect(&document, &Document::changed, this, [this](Changes changes) {
        if (!changes.testFlag(Change::Replaced))
            return;
        // The ids of one project mean nothing in another.
        beginResetModel();
        m_cells = {};
        m_fields = playerFields({}, false);
        m_rows = {PlayerId{}};
        m_ranks.clear();
        m_hidden.clear();
        endResetModel();
    });
}

void PlayersModel::refresh() {
    const Roster& roster = m_document.roster();
    rearrange(wantedRows(roster), playerFields(roster, !m_document.shownLineup().isEmpty()), CellReader(m_document));
}

QList<PlayerId> PlayersModel::wantedRows(const Roster& roster) const {
    std::vector<std::pair<int, PlayerId>> ranked;
    for (const Player& player : roster.players) {
        if (!m_hidden.contains(player.id))
            ranked.emplace_back(m_ranks.value(player.id, INT_MAX), player.id);
    }
    if (!m_ranks.isEmpty())
        std::ranges::sort(ranked);
    QList<PlayerId> rows;
    for (const auto& entry : ranked)
        rows.append(entry.second);
    return rows << PlayerId{};
}

void PlayersModel::rearrange(const QList<PlayerId>& rows, const QList<PlayerField>& fields, CellReader cells) {
    QList<PlayerId> keptRows = m_rows;
    if (rows != m_rows) {
        const QSet<PlayerId> wanted(rows.begin(), rows.end());
        keptRows.removeIf([&](PlayerId id) { return !wanted.contains(id); });
    }
    QList<PlayerField> keptFields = m_fields;
    keptFields.removeIf([&](const PlayerField& old) { return !fields.contains(old); });
    QList<Stretch> goneRows = stretchesMissing(m_rows, keptRows);
    const QList<Stretch> newRows = stretchesMissing(rows, keptRows);
    QList<Stretch> goneFields = stretchesMissing(m_fields, keptFields);
    // From the end, so that each removal leaves the places of the others as they are.
    std::ranges::reverse(goneRows);
    std::ranges::reverse(goneFields);

    for (const Stretch gone : std::as_const(goneFields)) {
        beginRemoveColumns({}, gone.first, gone.first + gone.count - 1);
        m_fields.remove(gone.first, gone.count);
        endRemoveColumns();
    }
    if (goneRows.size() + newRows.size() > mostBlocks) {
        beginResetModel();
        m_rows = rows;
        m_cells = std::move(cells);
        endResetModel();
    } else {
        for (const Stretch gone : std::as_const(goneRows)) {
            beginRemoveRows({}, gone.first, gone.first + gone.count - 1);
            m_rows.remove(gone.first, gone.count);
            endRemoveRows();
        }
        m_cells = std::move(cells);
        for (Stretch added : newRows) {
            // The empty row itself turns into the first new player, so that the current cell stays with them.
            if (added.first == emptyRow())
                m_rows.back() = rows[added.first++];
            beginInsertRows({}, added.first, added.first + added.count - 1);
            insertStretch(m_rows, rows, added);
            endInsertRows();
        }
    }
    for (const Stretch added : stretchesMissing(fields, keptFields)) {
        beginInsertColumns({}, added.first, added.first + added.count - 1);
        insertStretch(m_fields, fields, added);
        endInsertColumns();
    }
    Q_EMIT dataChanged(index(0, 0), index(emptyRow(), columnCount() - 1));
    Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
}

void PlayersModel::search(const QString& text) {
    const QStringList words = searchKey(text).split(u' ', Qt::SkipEmptyParts);
    m_hidden.clear();
    for (const Player& player : words.isEmpty() ? QList<Player>() : m_cells.roster().players) {
        QString texts = player.name;
        for (const PlayerField& other : std::as_const(m_fields)) {
            if (other.kind == PlayerField::Kind::Text || other.kind == PlayerField::Kind::Team)
                texts += u' ' + m_cells.typedText(player, other);
        }
        if (!hasEveryWord(searchKey(texts), words))
            m_hidden.insert(player.id);
    }
    rearrange(wantedRows(m_cells.roster()), QList(m_fields), m_cells);
}

void PlayersModel::sort(int column, Qt::SortOrder order) {
    struct Key {
        PlayerId player;
        /// Numbers, then text, then blanks.
        int group = 0;
        double number = 0;
        QCollatorSortKey text;
    };
    const QCollator collator = nameCollator();
    const QCollatorSortKey noText = collator.sortKey(QStringLiteral(" "));
    std::vector<Key> keys;
    for (const Player& player : column >= 0 && column < columnCount() ? m_cells.roster().players : QList<Player>()) {
        const auto number = m_cells.number(player, field(column));
        const QString text = number ? QString() : m_cells.typedText(player, field(column));
        keys.push_back({player.id, number ? 0 : 1 + static_cast<int>(text.isEmpty()), number.value_or(0),
                        text.isEmpty() ? noText : collator.sortKey(text)});
    }
    std::vector<int> sorted(keys.size());
    std::iota(sorted.begin(), sorted.end(), 0);
    std::ranges::stable_sort(sorted, [&](int first, int second) {
        if (keys[first].group != keys[second].group)
            return keys[first].group < keys[second].group;
        if (order == Qt::DescendingOrder)
            std::swap(first, second);
        return keys[first].group == 0 ? keys[first].number < keys[second].number : keys[first].text < keys[second].text;
    });

    beginResetModel();
    m_ranks.clear();
    for (const int key : sorted)
        m_ranks.insert(keys[key].player, static_cast<int>(m_ranks.size()));
    m_rows = wantedRows(m_cells.roster());
    endResetModel();
}

std::optional<CellRefusal> PlayersModel::enter(const QString& undoText, QList<CellEntry> entries) {
    // Rewriting an unchanged cell would lose the file's own wording ("4 - Good") and round its number.
    entries.removeIf([&](const CellEntry& entry) {
        return entry.row < emptyRow() ? entry.text == data(index(entry.row, entry.column), Qt::EditRole).toString()
                                      : entry.text.trimmed().isEmpty();
    });
    const auto stage = [&](const CellEntry& entry) { return entry.column == nameColumn ? 0 : 1; };
    std::ranges::stable_sort(entries, {}, stage);
    Project edited = m_document.project();
    Roster& roster = edited.roster;
    CellWriter writer(roster);
    QHash<int, PlayerId> added;
    for (const CellEntry& entry : std::as_const(entries)) {
        if (entry.row >= emptyRow() && !added.contains(entry.row)) {
            const bool named = entry.column == nameColumn && !roster.players.isEmpty();
            added.insert(entry.row, named ? addPlayer(roster, {}) : addNumberedPlayer(roster));
        }
        try {
            writer.write(entry.row < emptyRow() ? playerAt(entry.row) : added[entry.row], field(entry.column),
                         entry.text);
        } catch (const InputError& error) {
            return CellRefusal{entry, error.message()};
        }
    }
    writer.finish();
    m_document.edit(undoText, [&](Project& project) { project = edited; });
    return {};
}

int PlayersModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

int PlayersModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_fields.size());
}

QVariant PlayersModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const PlayerField& shown = field(index.column());
    if (role == Qt::TextAlignmentRole) {
        const bool centred = index.column() == playsColumn || shown.kind == PlayerField::Kind::Skill ||
                             shown.kind == PlayerField::Kind::Strength;
        return static_cast<int>(Qt::AlignVCenter | (centred ? Qt::AlignHCenter : Qt::AlignLeading));
    }
    const QPalette palette = QGuiApplication::palette();
    if (m_rows[index.row()] != PlayerId{})
        return m_cells.data(m_cells.roster().player(m_rows[index.row()]), shown, role, palette);
    if (role == Qt::DisplayRole && index.column() == nameColumn)
        return tr("Type a name…");
    return role == Qt::ForegroundRole ? QVariant(toneColour(Tone::Muted, palette)) : QVariant();
}

QVariant PlayersModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        if (role == Qt::TextAlignmentRole)
            return static_cast<int>(Qt::AlignCenter);
        if (role == Qt::ForegroundRole)
            return toneColour(Tone::Muted, QGuiApplication::palette());
        if (role == Qt::DisplayRole)
            return section == emptyRow() ? QStringLiteral("+") : QLocale().toString(section + 1);
        return {};
    }
    if (section < 0 || section >= columnCount())
        return {};
    const PlayerField& shown = field(section);
    if (role == Qt::DisplayRole)
        return title(section).simplified();
    if (role == Qt::ToolTipRole)
        return plainTooltip(headerTooltip(shown));
    if (role == Qt::AccessibleDescriptionRole && shown.kind == PlayerField::Kind::Skill)
        return shownScale(m_cells.roster().skill(shown.skill).scale);
    if (role == Qt::AccessibleDescriptionRole && shown.kind == PlayerField::Kind::Plays)
        return tr("today");
    return role == Qt::TextAlignmentRole ? data(index(0, section), role) : QVariant();
}

QString PlayersModel::headerTooltip(const PlayerField& field) const {
    switch (field.kind) {
    case PlayerField::Kind::Plays:
        return tr("Only ticked players get a team. Space ticks or unticks the selected players.");
    case PlayerField::Kind::Skill:
        return tr("%1, from worst to best: %2")
            .arg(field.title(m_cells.roster()), shownScale(m_cells.roster().skill(field.skill).scale));
    case PlayerField::Kind::Strength:
        return tr("Worked out from the ratings and the skill weights.");
    case PlayerField::Kind::Requests:
        return tr("Who the player would like to be with. Separate names with “;”.");
    case PlayerField::Kind::Friction:
        return tr("Who the player would rather not be with. Separate names with “;”.");
    default:
        return field.title(m_cells.roster());
    }
}

Qt::ItemFlags PlayersModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    if (index.isValid()) {
        flags.setFlag(Qt::ItemIsEditable, field(index.column()).takesTyping());
        flags.setFlag(Qt::ItemIsUserCheckable, index.column() == playsColumn && index.row() < emptyRow());
    }
    return flags;
}

bool PlayersModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role == Qt::CheckStateRole && flags(index).testFlag(Qt::ItemIsUserCheckable)) {
        m_document.edit(tr("Change who plays"), [&](Project& project) {
            setActive(project.roster, playerAt(index.row()), value.toInt() == Qt::Checked);
        });
        return true;
    }
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable))
        return false;
    const QString undoText = index.row() == emptyRow() ? tr("Add player") : tr("Edit player");
    const auto refusal = enter(undoText, {{index.row(), index.column(), value.toString()}});
    if (refusal)
        Q_EMIT refused(index, refusal->reason);
    return !refusal;
}

} // namespace evensides
