#include "ui/pages/players/cell_reader.h"

#include "core/roster/typed_rating.h"
#include "core/support/text.h"
#include "ui/style/style.h"
#include "ui/widgets/labels.h"

#include <QFont>
#include <QLocale>

#include <algorithm>

namespace evensides {

using Kind = PlayerField::Kind;

CellReader::CellReader(const Document& document)
    : m_roster(document.roster()), m_lineup(document.shownLineup()), m_profile(document.profile()) {
    const QList<Link>& links = m_roster.links;
    m_links.reserve(std::min(links.size(), m_roster.players.size()));
    for (qsizetype link = 0; link < links.size(); ++link)
        m_links[links[link].from].append(link);
}

QString CellReader::typedText(const Player& player, const PlayerField& field) const {
    switch (field.kind) {
    case Kind::Plays:
        return player.active ? Text::tr("yes") : Text::tr("no");
    case Kind::Name:
        return player.name;
    case Kind::Skill:
        return shownRating(m_roster.skill(field.skill), number(player, field));
    case Kind::Strength: {
        const auto strength = number(player, field);
        return strength ? QLocale().toString(*strength, 'f', m_profile.scale.maximum > 10 ? 1 : 2) : QString();
    }
    case Kind::Team:
        return team(player) ? m_lineup.teamName(*team(player)) : QString();
    case Kind::Text:
        return player.cells[m_roster.indexOf(field.column).value()];
    case Kind::Requests:
    case Kind::Friction:
        break;
    }
    QStringList names;
    for (const qsizetype link : m_links.value(player.id)) {
        if (m_roster.links[link].kind == field.linkKind())
            names.append(m_roster.player(m_roster.links[link].to).name);
    }
    return names.join(u"; ");
}

QString CellReader::shownText(const Player& player, const PlayerField& field) const {
    if (field.kind == Kind::Plays)
        return {};
    if (field.kind != Kind::Skill)
        return typedText(player, field).simplified();
    const Skill& skill = m_roster.skill(field.skill);
    const auto guess = estimate(player, field);
    return guess ? shownEstimate(skill, *guess) : shownRating(skill, number(player, field), 3);
}

std::optional<double> CellReader::number(const Player& player, const PlayerField& field) const {
    switch (field.kind) {
    case Kind::Plays:
        return player.active ? 1 : 0;
    case Kind::Skill:
        return player.ratings[m_roster.indexOf(field.skill).value()];
    case Kind::Strength: {
        const auto row = m_profile.rowOf(player.id);
        return row ? std::optional(m_profile.strength[*row]) : std::nullopt;
    }
    case Kind::Team:
        return team(player) ? std::optional<double>(team(player)->value) : std::nullopt;
    case Kind::Text:
        return typedNumber(typedText(player, field));
    default:
        return {};
    }
}

QVariant CellReader::data(const Player& player, const PlayerField& field, int role, const QPalette& palette) const {
    switch (role) {
    case Qt::DisplayRole:
        return shownText(player, field);
    case Qt::EditRole:
        return typedText(player, field);
    case Qt::AccessibleTextRole:
        return field.kind == Kind::Plays ? typedText(player, field) : shownText(player, field);
    case Qt::ToolTipRole:
        return plainTooltip(tooltip(player, field));
    case Qt::CheckStateRole:
        return field.kind == Kind::Plays ? QVariant(player.active ? Qt::Checked : Qt::Unchecked) : QVariant();
    case Qt::DecorationRole:
        return field.kind == Kind::Team && team(player) ? QVariant(teamColour(m_lineup, *team(player))) : QVariant();
    case Qt::BackgroundRole:
        return shade(player, field, palette);
    case Qt::ForegroundRole:
        return !player.active || estimate(player, field) ? QVariant(toneColour(Tone::Muted, palette)) : QVariant();
    case Qt::FontRole: {
        QFont font;
        font.setItalic(estimate(player, field).has_value());
        font.setWeight(field.kind == Kind::Strength ? QFont::DemiBold : QFont::Normal);
        return font;
    }
    default:
        return {};
    }
}

std::optional<double> CellReader::estimate(const Player& player, const PlayerField& field) const {
    if (field.kind != Kind::Skill || number(player, field))
        return {};
    const auto row = m_profile.rowOf(player.id);
    return row ? std::optional(m_profile.ratings[m_roster.indexOf(field.skill).value()][*row]) : std::nullopt;
}

std::optional<TeamId> CellReader::team(const Player& player) const {
    return player.active ? m_lineup.teamOf(player.id) : std::nullopt;
}

QString CellReader::tooltip(const Player& player, const PlayerField& field) const {
    if (field.kind == Kind::Plays)
        return player.active ? Text::tr("Plays today") : Text::tr("Sits out today");
    if (estimate(player, field))
        return Text::tr("Not rated. This estimate is used until you type a rating.");
    if (field.kind == Kind::Skill && m_roster.skill(field.skill).columns.size() > 1) {
        QStringList raters;
        for (const ColumnId column : m_roster.skill(field.skill).columns) {
            const QString cell = player.cells[m_roster.indexOf(column).value()];
            raters.append(Text::tr("%1: %2").arg(m_roster.column(column).title, cell));
        }
        return raters.join(u'\n');
    }
    // Short texts are never cut off, so they need no tooltip.
    const QString text = typedText(player, field);
    return text.size() > 16 ? text : QString();
}

QVariant CellReader::shade(const Player& player, const PlayerField& field, const QPalette& palette) const {
    if (field.kind != Kind::Skill || !player.active || !number(player, field))
        return {};
    const Scale scale = m_roster.skill(field.skill).scale;
    if (scale.maximum <= scale.minimum)
        return {};
    const double height =
        std::clamp((*number(player, field) - scale.minimum) / (scale.maximum - scale.minimum), 0., 1.);
    const double merit = scale.lowerIsBetter ? 1 - height : height;
    return blend(palette.color(QPalette::Base), toneColour(Tone::Good, palette), 0.24 * merit * merit);
}

} // namespace evensides
