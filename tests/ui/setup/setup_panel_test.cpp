#include "core/roster/edits.h"
#include "tests/support/made_up.h"
#include "tests/support/printers.h"
#include "ui/setup/setup_panel.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QSlider>
#include <QSpinBox>
#include <QTest>
#include <QToolButton>

#include <gmock/gmock.h>

namespace evensides {
namespace {

using testing::HasSubstr;

class SetupPanelTest : public testing::Test {
protected:
    SetupPanelTest() {
        document.replace(test::madeUpLeague({.players = 14, .requests = 1}));
        panel.resize(panel.sizeHint().width(), 1100);
        panel.show();
    }

    /// By accessible name, or a button by its text.
    template <class Control>
    Control* control(const QString& name) const {
        for (Control* candidate : panel.findChildren<Control*>()) {
            if (candidate->accessibleName() == name || candidate->property("text") == name)
                return candidate;
        }
        throw std::invalid_argument("no control " + name.toStdString());
    }
    void retype(QWidget* field, const QString& text) {
        QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }
    void choose(const QString& name, int index) {
        auto* combo = control<QComboBox>(name);
        while (combo->currentIndex() != index)
            QTest::keyClick(combo, combo->currentIndex() < index ? Qt::Key_Down : Qt::Key_Up);
    }
    std::string shownText() const {
        QStringList texts;
        for (const QLabel* label : panel.findChildren<QLabel*>()) {
            if (label->isVisible())
                texts.append(label->text());
        }
        return texts.join(u'|').toStdString();
    }
    void openAdvanced() {
        QTest::mouseClick(control<QToolButton>("Advanced"), Qt::LeftButton);
        QApplication::processEvents();
    }
    const Settings& settings() const { return document.project().settings; }

    Document document;
    SetupPanel panel{document};
};

TEST_F(SetupPanelTest, TheSentenceFollowsTheTeamCountAndSaysWhenItIsImpossible) {
    EXPECT_THAT(shownText(), HasSubstr("of 7."));
    EXPECT_FALSE(control<QComboBox>("When sizes differ")->isVisible());
    retype(control<QSpinBox>("Number of teams"), "3");
    EXPECT_THAT(shownText(), HasSubstr("of 4 to 5."));
    EXPECT_TRUE(control<QComboBox>("When sizes differ")->isVisible());
    retype(control<QSpinBox>("Number of teams"), "15");
    EXPECT_THAT(shownText(), HasSubstr("15 teams cannot be formed"));
    EXPECT_EQ(document.undoStack().count(), 1);
    document.undoStack().undo();
    EXPECT_EQ(control<QSpinBox>("Number of teams")->value(), 2);
}

TEST_F(SetupPanelTest, EachWayOfSizingStartsFromTheSplitBeforeIt) {
    retype(control<QSpinBox>("Number of teams"), "3");
    choose("How teams are sized", 1);
    EXPECT_TRUE(settings().sizing == TeamSizing(LargestSize{5}));
    choose("How teams are sized", 2);
    EXPECT_EQ(control<QLineEdit>("Exact sizes")->text(), "5, 5, 4");
    retype(control<QLineEdit>("Exact sizes"), "8 +x 5");
    EXPECT_TRUE(settings().sizing == TeamSizing(ExactSizes{{8, 5}}));
    EXPECT_THAT(shownText(), HasSubstr("add up to 13"));
    QTest::keyClicks(control<QLineEdit>("Exact sizes"), ",1");
    choose("When sizes differ", 1);
    EXPECT_EQ(settings().basis, Basis::Total);
}

TEST_F(SetupPanelTest, SizesMayBeTypedOnAnArabicKeyboard) {
    choose("How teams are sized", 2);
    auto* sizes = control<QLineEdit>("Exact sizes");
    sizes->selectAll();
    sizes->insert(QStringLiteral("١٠، ٤"));
    EXPECT_TRUE(settings().sizing == TeamSizing(ExactSizes{{10, 4}}));
}

TEST_F(SetupPanelTest, WeightsShowTheirShares) {
    QTest::keyClick(control<QSlider>("Weight of Attack"), Qt::Key_End);
    EXPECT_THAT(shownText(), HasSubstr("Attack|50%|Defense|25%|Speed|25%"));
    auto* speed = control<QSlider>("Weight of Speed");
    QTest::mouseClick(speed, Qt::LeftButton, {}, QPoint(1, speed->height() / 2));
    EXPECT_EQ(settings().weightOf(document.roster().skills[2].id), 0);
    QTest::mouseClick(control<QToolButton>("Make equal"), Qt::LeftButton);
    EXPECT_THAT(shownText(), HasSubstr("Attack|33%|Defense|33%|Speed|33%"));
}

TEST_F(SetupPanelTest, SettingsBetweenASlidersStepsAreShownAndNeverRounded) {
    Project project = document.project();
    project.settings.alpha = 0.33;
    const QList<double> weights{200, 300, 499};
    for (int k = 0; k < 3; ++k)
        project.settings.weights.insert(project.roster.skills[k].id, weights[k]);
    document.replace(project);
    EXPECT_THAT(shownText(), testing::AllOf(HasSubstr("0.33"), HasSubstr("Attack|20%|Defense|30%|Speed|50%")));
    EXPECT_LT(control<QSlider>("Weight of Attack")->value(), control<QSlider>("Weight of Defense")->value());
    EXPECT_TRUE(document.project() == project);
}

TEST_F(SetupPanelTest, SlidersFollowTheSkills) {
    document.edit("Edit", [](Project& project) {
        removeColumn(project, test::columnTitled(project.roster, "Attack"));
        removeColumn(project, test::columnTitled(project.roster, "Speed"));
    });
    QTest::keyClick(control<QSlider>("Weight of Defense"), Qt::Key_End);
    EXPECT_EQ(settings().weightOf(document.roster().skills[0].id), 2);
    EXPECT_THROW(control<QSlider>("Weight of Speed"), std::invalid_argument);
}

TEST_F(SetupPanelTest, NamesAndOneRatingCallForNeitherWeightsNorFriends) {
    document.replace(test::madeUpLeague({.players = 14, .skills = 1, .requests = 0}));
    QCoreApplication::processEvents();
    EXPECT_THAT(shownText(), testing::Not(testing::AnyOf(HasSubstr("Skill weights"), HasSubstr("Friends"))));

    document.edit("Edit", [](Project& project) {
        setLink(project.roster, {project.roster.players[0].id, project.roster.players[1].id});
    });
    QCoreApplication::processEvents();
    EXPECT_TRUE(control<QSlider>("Friends")->isVisible());
}

TEST_F(SetupPanelTest, DialsAndSwitchesEditTheirSettings) {
    QTest::keyClick(control<QSlider>("Balance (alpha)"), Qt::Key_Home);
    QTest::keyClick(control<QSlider>("Friends"), Qt::Key_PageUp);
    QTest::keyClick(control<QSlider>("Friends"), Qt::Key_Right);
    QTest::keyClick(control<QCheckBox>("Mutual requests only"), Qt::Key_Space);
    QTest::keyClick(control<QCheckBox>("Spread strongest and weakest"), Qt::Key_Space);
    EXPECT_TRUE((settings() == Settings{.alpha = 0, .chemistry = 0.8, .mutualOnly = true, .tiers = false}));
    EXPECT_EQ(document.undoStack().count(), 4);
}

TEST_F(SetupPanelTest, AdvancedReachesEveryRemainingSetting) {
    openAdvanced();
    choose("Embedding", 1);
    choose("Reduction", 4);
    retype(control<QDoubleSpinBox>("Seed"), "4000000000");
    retype(control<QDoubleSpinBox>("Time limit"), "2.5");
    choose("Job of Gender", 1);
    auto* features = control<QListWidget>("Category features");
    const QRect item = features->visualItemRect(features->item(1));
    QTest::mouseClick(features->viewport(), Qt::LeftButton, {}, QPoint(item.left() + 10, item.center().y()));
    choose("Method", 1);
    EXPECT_TRUE((settings() == Settings{.method = Method::Paper,
                                        .embedding = EmbeddingKind::Gat,
                                        .reduction = Reduction::Pca,
                                        .featureColumns = {test::columnTitled(document.roster(), "Position")},
                                        .diversityColumns = {test::columnTitled(document.roster(), "Gender")},
                                        .seed = 4'000'000'000,
                                        .timeLimit = 2.5}));
    EXPECT_FALSE(control<QSlider>("Friends")->isEnabled());
    document.undoStack().setIndex(0);
    EXPECT_EQ(control<QComboBox>("Reduction")->currentText(), "Automatic");
    EXPECT_EQ(control<QComboBox>("Job of Gender")->currentText(), "Ignore");
    EXPECT_LE(panel.widget()->minimumSizeHint().width(), panel.sizeHint().width());
}

TEST_F(SetupPanelTest, AColumnThatIsMixedShowsAndCanBeIgnored) {
    document.edit("Mix", [](Project& project) {
        project.settings.diversityColumns = {test::columnTitled(project.roster, "Gender")};
    });
    EXPECT_EQ(control<QComboBox>("Job of Gender")->currentText(), "Mix evenly");
    choose("Job of Gender", 0);
    EXPECT_TRUE(settings().diversityColumns.isEmpty());
}

TEST_F(SetupPanelTest, ARosterOfNamesAndRatingsShowsNoGrading) {
    document.replace(test::projectWithRatings({{1}, {2}, {3}, {4}}, 2));
    EXPECT_FALSE(control<QSlider>("Graded teams")->isVisible());
}

TEST_F(SetupPanelTest, TheDialForGradedTeamsStaysInSightWhileItIsTurnedUp) {
    openAdvanced();
    QTest::keyClick(control<QSlider>("Graded teams"), Qt::Key_End);
    EXPECT_EQ(settings().graded, 1);
    QTest::mouseClick(control<QToolButton>("Advanced"), Qt::LeftButton);
    EXPECT_TRUE(control<QSlider>("Graded teams")->isVisible());
}

TEST_F(SetupPanelTest, ScrollingPastASliderDoesNotMoveIt) {
    auto* slider = control<QSlider>("Friends");
    QWheelEvent wheel(QPointF(5, 5), QPointF(5, 5), {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(slider, &wheel);
    EXPECT_EQ(document.undoStack().count(), 0);
}

} // namespace
} // namespace evensides
