#include "ui/setup/dial_sections.h"

#include "core/embed/learnt_changes.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QSlider>

namespace evensides {
namespace {

bool weighsWishes(Method method) {
    return method != Method::Paper && method != Method::Snake;
}

} // namespace

BalanceSection::BalanceSection(Document& document, QWidget* parent) : SetupSection(document, parent) {
    QSlider* alpha =
        addDial({tr("Balance (alpha)"), tr("Narrowest gap"), tr("All near average"),
                 tr("At 0, the gap between the best and the worst team is as small as it can be. At 1, the "
                    "typical team is as close to average as it can be. Often both give the same teams.")},
                &Settings::alpha);
    QCheckBox* tiers = addSwitch(tr("Spread strongest and weakest"),
                                 tr("Tiers: the strongest players go to different teams, and so do the weakest and "
                                    "those with no ratings. Each team gets a like spread of strength."),
                                 &Settings::tiers);
    onRefresh([this, alpha, tiers] {
        alpha->setEnabled(settings().method != Method::Snake);
        tiers->setEnabled(weighsWishes(settings().method));
    });
}

FriendsSection::FriendsSection(Document& document, QWidget* parent) : SetupSection(document, parent) {
    QSlider* dial = addDial({tr("Friends"), tr("Ignore requests"), tr("Friends first"),
                             tr("Chemistry: how much requests and friction count against even teams. Rules hold at "
                                "any setting.")},
                            &Settings::chemistry);
    QCheckBox* mutual =
        addSwitch(tr("Mutual requests only"), tr("A request counts only if both players asked for each other."),
                  &Settings::mutualOnly);
    QLabel* note = hintLabel(tr("The method chosen under Advanced does not weigh requests."));
    column()->addWidget(note);
    onRefresh([this, dial, mutual, note] {
        const bool used = weighsWishes(settings().method);
        dial->setEnabled(used);
        mutual->setEnabled(used);
        note->setVisible(!used);
    });
}

WishesSection::WishesSection(Document& document, QWidget* parent) : SetupSection(document, parent) {
    QSlider* dial = addDial({tr("Wishes"), tr("Balance first"), tr("Wishes first"),
                             tr("How much the players' choices of a team count against even teams.")},
                            &Settings::preference);
    onRefresh([this, dial] { dial->setEnabled(weighsWishes(settings().method)); });
}

GradedSection::GradedSection(Document& document, QWidget* parent) : SetupSection(document, parent) {
    QSlider* dial = addDial({tr("Graded teams"), tr("Even sides"), tr("A, B and C side"),
                             tr("Teams that are unequal on purpose. At the far end the first team has the strongest "
                                "players, the second the next, and so on.")},
                            &Settings::graded);
    onRefresh(
        [this, dial] { dial->setEnabled(settings().method != Method::Snake && hasStrengths(roster(), settings())); });
}

} // namespace evensides
