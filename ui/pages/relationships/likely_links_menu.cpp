#include "ui/pages/relationships/likely_links_menu.h"

#include "ui/language/text_direction.h"
#include "ui/widgets/labels.h"

namespace evensides {

LikelyLinksMenu::LikelyLinksMenu(Document& document, GraphActions& actions, QWidget* parent)
    : QMenu(parent), m_document(document), m_actions(actions) {
    connect(this, &QMenu::aboutToShow, this, &LikelyLinksMenu::fill);
}

void LikelyLinksMenu::fill() {
    constexpr int most = 8;
    clear();
    const auto nameOf = [this](PlayerId player) {
        return isolated(m_document.roster().player(player).name.simplified());
    };
    for (const LikelyLink& link : m_document.acquaintances().likelyLinks(m_document.selection(), most)) {
        const QString text = tr("%1 and %2: %n friend(s) in common", nullptr, link.commonFriends)
                                 .arg(nameOf(link.first), nameOf(link.second));
        addAction(plainActionText(text), this, [this, link] { m_actions.put({.players = {link.first, link.second}}); });
    }
    if (isEmpty())
        addAction(tr("No likely links were found"))->setEnabled(false);
}

} // namespace evensides
