<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>evensides::AttendanceDialog</name>
    <message numerus="yes">
        <source>%Ln other(s) were found in the roster.</source>
        <translation>
            <numerusform>%Ln other was found in the roster.</numerusform>
            <numerusform>%Ln others were found in the roster.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::BoardGestures</name>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation>
            <numerusform>%Ln player</numerusform>
            <numerusform>%Ln players</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::ColumnsSection</name>
    <message numerus="yes">
        <source>Take %n suggestion(s)</source>
        <translation>
            <numerusform>Take %Ln suggestion</numerusform>
            <numerusform>Take %Ln suggestions</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::EmbeddingDialog</name>
    <message numerus="yes">
        <source>So do %n pair(s) of friends of friends.</source>
        <translation>
            <numerusform>So does %Ln pair of friends of friends.</numerusform>
            <numerusform>So do %Ln pairs of friends of friends.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::GraphActions</name>
    <message numerus="yes">
        <source>Remove %n link(s)</source>
        <translation>
            <numerusform>Remove %Ln link</numerusform>
            <numerusform>Remove %Ln links</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove %n player(s)</source>
        <translation>
            <numerusform>Remove %Ln player</numerusform>
            <numerusform>Remove %Ln players</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::ImportDialog</name>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation>
            <numerusform>%Ln player</numerusform>
            <numerusform>%Ln players</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n skill(s)</source>
        <translation>
            <numerusform>%Ln skill</numerusform>
            <numerusform>%Ln skills</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n relationship(s)</source>
        <translation>
            <numerusform>%Ln relationship</numerusform>
            <numerusform>%Ln relationships</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s)</source>
        <translation>
            <numerusform>%Ln team</numerusform>
            <numerusform>%Ln teams</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::LikelyLinksMenu</name>
    <message numerus="yes">
        <source>%1 and %2: %n friend(s) in common</source>
        <translation>
            <numerusform>%1 and %2: %Ln friend in common</numerusform>
            <numerusform>%1 and %2: %Ln friends in common</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::MovesView</name>
    <message numerus="yes">
        <source>%1 moves %n player(s).</source>
        <translation>
            <numerusform>%1 moves %Ln player.</numerusform>
            <numerusform>%1 moves %Ln players.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 moves %n player(s) in %2.</source>
        <translation>
            <numerusform>%1 moves %Ln player in %2.</numerusform>
            <numerusform>%1 moves %Ln players in %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::NameReviewDialog</name>
    <message numerus="yes">
        <source>%n name(s) to review</source>
        <translation>
            <numerusform>%Ln name to review</numerusform>
            <numerusform>%Ln names to review</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&amp;Also for %n other(s) who wrote this</source>
        <translation>
            <numerusform>&amp;Also for %Ln other who wrote this</numerusform>
            <numerusform>&amp;Also for %Ln others who wrote this</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::OfferList</name>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%Ln more</numerusform>
            <numerusform>%Ln more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::PlanJob</name>
    <message numerus="yes">
        <source>Plan %n round(s)</source>
        <translation>
            <numerusform>Plan %Ln round</numerusform>
            <numerusform>Plan %Ln rounds</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::PlayersPage</name>
    <message numerus="yes">
        <source>%Ln player(s).</source>
        <translation>
            <numerusform>%Ln player.</numerusform>
            <numerusform>%Ln players.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln not playing today.</source>
        <translation>
            <numerusform>%Ln not playing today.</numerusform>
            <numerusform>%Ln not playing today.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln found.</source>
        <translation>
            <numerusform>%Ln found.</numerusform>
            <numerusform>%Ln found.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::RequestPanel</name>
    <message numerus="yes">
        <source>No teams can grant a request across divisions. The list ends with %n such request(s).</source>
        <translation>
            <numerusform>No teams can grant a request across divisions. The list ends with %Ln such request.</numerusform>
            <numerusform>No teams can grant a request across divisions. The list ends with %Ln such requests.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::ResultsPanel</name>
    <message numerus="yes">
        <source>%Ln result(s).</source>
        <translation>
            <numerusform>%Ln result.</numerusform>
            <numerusform>%Ln results.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::RuleForm</name>
    <message numerus="yes">
        <source>%1 (%n player(s))</source>
        <translation>
            <numerusform>%1 (%Ln player)</numerusform>
            <numerusform>%1 (%Ln players)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::RuleListModel</name>
    <message numerus="yes">
        <source>%n rule(s).</source>
        <translation>
            <numerusform>%Ln rule.</numerusform>
            <numerusform>%Ln rules.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n broken.</source>
        <translation>
            <numerusform>%Ln broken.</numerusform>
            <numerusform>%Ln broken.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n in conflict.</source>
        <translation>
            <numerusform>%Ln in conflict.</numerusform>
            <numerusform>%Ln in conflict.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n switched off.</source>
        <translation>
            <numerusform>%Ln switched off.</numerusform>
            <numerusform>%Ln switched off.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::RulesPage</name>
    <message numerus="yes">
        <source>Remove %n rule(s)</source>
        <translation>
            <numerusform>Remove %Ln rule</numerusform>
            <numerusform>Remove %Ln rules</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::SeasonPage</name>
    <message numerus="yes">
        <source>%n round(s) kept.</source>
        <translation>
            <numerusform>%Ln round kept.</numerusform>
            <numerusform>%Ln rounds kept.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n round(s) planned.</source>
        <translation>
            <numerusform>%Ln round planned.</numerusform>
            <numerusform>%Ln rounds planned.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n game(s) imported.</source>
        <translation>
            <numerusform>%Ln game imported.</numerusform>
            <numerusform>%Ln games imported.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::SheetActions</name>
    <message numerus="yes">
        <source>Remove %n player(s)</source>
        <translation>
            <numerusform>Remove %Ln player</numerusform>
            <numerusform>Remove %Ln players</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::SizesSection</name>
    <message numerus="yes">
        <source>%n team(s) of %1 to %2.</source>
        <translation>
            <numerusform>%Ln team of %1 to %2.</numerusform>
            <numerusform>%Ln teams of %1 to %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1.</source>
        <translation>
            <numerusform>%Ln team of %1.</numerusform>
            <numerusform>%Ln teams of %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) today.</source>
        <translation>
            <numerusform>%Ln player today.</numerusform>
            <numerusform>%Ln players today.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The bench has %n player(s).</source>
        <translation>
            <numerusform>The bench has %Ln player.</numerusform>
            <numerusform>The bench has %Ln players.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more division(s).</source>
        <translation>
            <numerusform>%Ln more division.</numerusform>
            <numerusform>%Ln more divisions.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::SweepEditor</name>
    <message numerus="yes">
        <source>%n method(s)</source>
        <translation>
            <numerusform>%Ln method</numerusform>
            <numerusform>%Ln methods</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::TeamsPage</name>
    <message numerus="yes">
        <source>%n found</source>
        <translation>
            <numerusform>%Ln found</numerusform>
            <numerusform>%Ln found</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) without a team. Drag them onto one, or have them placed.</source>
        <translation>
            <numerusform>%Ln player without a team. Drag them onto one, or have them placed.</numerusform>
            <numerusform>%Ln players without a team. Drag them onto one, or have them placed.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::TeamsToolBar</name>
    <message numerus="yes">
        <source>%n refused request(s)</source>
        <translation>
            <numerusform>%Ln refused request</numerusform>
            <numerusform>%Ln refused requests</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (at least %n unavoidable)</source>
        <extracomment>%1 is the count of refused requests, in words. No teams of these sizes could refuse fewer than %n.</extracomment>
        <translation>
            <numerusform>%1 (at least %Ln unavoidable)</numerusform>
            <numerusform>%1 (at least %Ln unavoidable)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::Text</name>
    <message numerus="yes">
        <source>Mends %n rule(s)</source>
        <translation>
            <numerusform>Mends %Ln rule</numerusform>
            <numerusform>Mends %Ln rules</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Breaks %n rule(s)</source>
        <translation>
            <numerusform>Breaks %Ln rule</numerusform>
            <numerusform>Breaks %Ln rules</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Gains %n request(s)</source>
        <translation>
            <numerusform>Gains %Ln request</numerusform>
            <numerusform>Gains %Ln requests</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Loses %n request(s)</source>
        <translation>
            <numerusform>Loses %Ln request</numerusform>
            <numerusform>Loses %Ln requests</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more without a friend</source>
        <translation>
            <numerusform>%Ln more without a friend</numerusform>
            <numerusform>%Ln more without a friend</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n fewer without a friend</source>
        <translation>
            <numerusform>%Ln fewer without a friend</numerusform>
            <numerusform>%Ln fewer without a friend</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Take %n player(s) off their teams</source>
        <translation>
            <numerusform>Take %Ln player off their team</numerusform>
            <numerusform>Take %Ln players off their teams</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %n player(s) to %1</source>
        <translation>
            <numerusform>Move %Ln player to %1</numerusform>
            <numerusform>Move %Ln players to %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The setup has only %n team(s).</source>
        <translation>
            <numerusform>The setup has only %Ln team.</numerusform>
            <numerusform>The setup has only %Ln teams.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No team has more than %n player(s).</source>
        <translation>
            <numerusform>No team has more than %Ln player.</numerusform>
            <numerusform>No team has more than %Ln players.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With %1 such players, there are too few for %n team(s).</source>
        <translation>
            <numerusform>With %1 such players, there are too few for %Ln team.</numerusform>
            <numerusform>With %1 such players, there are too few for %Ln teams.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With %1 such players, there are too many for %n team(s).</source>
        <translation>
            <numerusform>With %1 such players, there are too many for %Ln team.</numerusform>
            <numerusform>With %1 such players, there are too many for %Ln teams.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n value(s) can be compared at once.</source>
        <translation>
            <numerusform>At most %Ln value can be compared at once.</numerusform>
            <numerusform>At most %Ln values can be compared at once.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>By “%1”, %n player(s) will sit out.</source>
        <translation>
            <numerusform>By “%1”, %Ln player will sit out.</numerusform>
            <numerusform>By “%1”, %Ln players will sit out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n more row(s).</source>
        <translation>
            <numerusform>Skipped %Ln more row.</numerusform>
            <numerusform>Skipped %Ln more rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) could not be linked with certainty.</source>
        <translation>
            <numerusform>%Ln name could not be linked with certainty.</numerusform>
            <numerusform>%Ln names could not be linked with certainty.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Read the sheet “%1”, one of %n.</source>
        <translation>
            <numerusform>Read the sheet “%1”, one of %Ln.</numerusform>
            <numerusform>Read the sheet “%1”, one of %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n formula(s) had no saved value. Open the workbook and save it again.</source>
        <translation>
            <numerusform>%Ln formula had no saved value. Open the workbook and save it again.</numerusform>
            <numerusform>%Ln formulas had no saved value. Open the workbook and save it again.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1.</source>
        <translation>
            <numerusform>%Ln team of %1.</numerusform>
            <numerusform>%Ln teams of %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1 to %2.</source>
        <translation>
            <numerusform>%Ln team of %1 to %2.</numerusform>
            <numerusform>%Ln teams of %1 to %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n request(s).</source>
        <translation>
            <numerusform>%1 of %Ln request.</numerusform>
            <numerusform>%1 of %Ln requests.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) broken.</source>
        <translation>
            <numerusform>%Ln rule broken.</numerusform>
            <numerusform>%Ln rules broken.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) without a team.</source>
        <translation>
            <numerusform>%Ln player without a team.</numerusform>
            <numerusform>%Ln players without a team.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” This names a team that does not exist with %n team(s). Change it, or the number of teams.</source>
        <translation>
            <numerusform>“%1” This names a team that does not exist with %Ln team. Change it, or the number of teams.</numerusform>
            <numerusform>“%1” This names a team that does not exist with %Ln teams. Change it, or the number of teams.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has at least %n player(s) with %1 “%2”.</source>
        <translation>
            <numerusform>Each team has at least %Ln player with %1 “%2”.</numerusform>
            <numerusform>Each team has at least %Ln players with %1 “%2”.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has exactly %n player(s) with %1 “%2”.</source>
        <translation>
            <numerusform>Each team has exactly %Ln player with %1 “%2”.</numerusform>
            <numerusform>Each team has exactly %Ln players with %1 “%2”.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has at most %n player(s) with %1 “%2”.</source>
        <translation>
            <numerusform>Each team has at most %Ln player with %1 “%2”.</numerusform>
            <numerusform>Each team has at most %Ln players with %1 “%2”.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has %1 to %n player(s) with %2 “%3”.</source>
        <translation>
            <numerusform>Each team has %1 to %Ln player with %2 “%3”.</numerusform>
            <numerusform>Each team has %1 to %Ln players with %2 “%3”.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1 or %2.</source>
        <translation>
            <numerusform>%Ln team of %1 or %2.</numerusform>
            <numerusform>%Ln teams of %1 or %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 teams cannot be formed from %n player(s). Choose fewer teams, or add players.</source>
        <translation>
            <numerusform>%1 teams cannot be formed from %Ln player. Choose fewer teams, or add players.</numerusform>
            <numerusform>%1 teams cannot be formed from %Ln players. Choose fewer teams, or add players.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The team sizes add up to %1, but %n player(s) play today.</source>
        <translation>
            <numerusform>The team sizes add up to %1, but %Ln player plays today.</numerusform>
            <numerusform>The team sizes add up to %1, but %Ln players play today.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Granted: %1 of %Ln request(s); in a snake draft %2.</source>
        <translation>
            <numerusform>Granted: %1 of %Ln request; in a snake draft %2.</numerusform>
            <numerusform>Granted: %1 of %Ln requests; in a snake draft %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not on a team: %n player(s).</source>
        <translation>
            <numerusform>Not on a team: %Ln player.</numerusform>
            <numerusform>Not on a team: %Ln players.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more rule(s) broken.</source>
        <translation>
            <numerusform>%Ln more rule broken.</numerusform>
            <numerusform>%Ln more rules broken.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %n relationship(s).</source>
        <translation>
            <numerusform>Added %Ln relationship.</numerusform>
            <numerusform>Added %Ln relationships.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) placed differently from %1.</source>
        <translation>
            <numerusform>%Ln player placed differently from %1.</numerusform>
            <numerusform>%Ln players placed differently from %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation>
            <numerusform>%Ln player</numerusform>
            <numerusform>%Ln players</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s), average %1</source>
        <translation>
            <numerusform>%Ln player, average %1</numerusform>
            <numerusform>%Ln players, average %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s)</source>
        <translation>
            <numerusform>%Ln team</numerusform>
            <numerusform>%Ln teams</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n player(s)</source>
        <translation>
            <numerusform>At most %Ln player</numerusform>
            <numerusform>At most %Ln players</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) too many</source>
        <translation>
            <numerusform>%Ln player too many</numerusform>
            <numerusform>%Ln players too many</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) short</source>
        <translation>
            <numerusform>%Ln player short</numerusform>
            <numerusform>%Ln players short</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) broken</source>
        <translation>
            <numerusform>%Ln rule broken</numerusform>
            <numerusform>%Ln rules broken</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) in requests could not be matched with a player.</source>
        <translation>
            <numerusform>%Ln name in a request could not be matched with a player.</numerusform>
            <numerusform>%Ln names in requests could not be matched with a player.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln result(s).</source>
        <translation>
            <numerusform>%Ln result.</numerusform>
            <numerusform>%Ln results.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more cannot make their time</source>
        <translation>
            <numerusform>%Ln more cannot make their time</numerusform>
            <numerusform>%Ln more cannot make their time</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more can make their time</source>
        <translation>
            <numerusform>%Ln more can make their time</numerusform>
            <numerusform>%Ln more can make their time</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n get(s) a lower choice</source>
        <translation>
            <numerusform>%Ln gets a lower choice</numerusform>
            <numerusform>%Ln get a lower choice</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n get(s) a higher choice</source>
        <translation>
            <numerusform>%Ln gets a higher choice</numerusform>
            <numerusform>%Ln get a higher choice</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more out of their first position</source>
        <translation>
            <numerusform>%Ln more out of their first position</numerusform>
            <numerusform>%Ln more out of their first position</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more in their first position</source>
        <translation>
            <numerusform>%Ln more in their first position</numerusform>
            <numerusform>%Ln more in their first position</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Form %n team(s)</source>
        <translation>
            <numerusform>Form %Ln team</numerusform>
            <numerusform>Form %Ln teams</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) got none of their requests: %1.</source>
        <translation>
            <numerusform>%Ln player got none of their requests: %1.</numerusform>
            <numerusform>%Ln players got none of their requests: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) in requests matched no player, and did not count: %1.</source>
        <translation>
            <numerusform>%Ln name in requests matched no player, and did not count: %1.</numerusform>
            <numerusform>%Ln names in requests matched no player, and did not count: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n request(s) are for a player of another division, and do not count: %1.</source>
        <translation>
            <numerusform>%Ln request is for a player of another division, and does not count: %1.</numerusform>
            <numerusform>%Ln requests are for a player of another division, and do not count: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) change team</source>
        <translation>
            <numerusform>%Ln player changes team</numerusform>
            <numerusform>%Ln players change team</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) cannot make their team’s time: %1.</source>
        <translation>
            <numerusform>%Ln player cannot make their team’s time: %1.</numerusform>
            <numerusform>%Ln players cannot make their team’s time: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) got none of the teams that they wished for: %1.</source>
        <translation>
            <numerusform>%Ln player got none of the teams that they wished for: %1.</numerusform>
            <numerusform>%Ln players got none of the teams that they wished for: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) are not in their first position: %1.</source>
        <translation>
            <numerusform>%Ln player is not in their first position: %1.</numerusform>
            <numerusform>%Ln players are not in their first position: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) have nobody with the same %1 on their team: %2.</source>
        <translation>
            <numerusform>%Ln player has nobody with the same %1 on their team: %2.</numerusform>
            <numerusform>%Ln players have nobody with the same %1 on their team: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No teams of these sizes can grant more than %1 of the %n request(s).</source>
        <translation>
            <numerusform>No teams of these sizes can grant more than %1 of the %Ln request.</numerusform>
            <numerusform>No teams of these sizes can grant more than %1 of the %Ln requests.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln game(s) were there already, and count once.</source>
        <translation>
            <numerusform>%Ln game was there already, and counts once.</numerusform>
            <numerusform>%Ln games were there already, and count once.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has “%2”, which is none of the %n team(s).</source>
        <translation>
            <numerusform>%1 has “%2”, which is not the only team.</numerusform>
            <numerusform>%1 has “%2”, which is none of the %Ln teams.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has room for only %n player(s).</source>
        <translation>
            <numerusform>“%1” has room for only %Ln player.</numerusform>
            <numerusform>“%1” has room for only %Ln players.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 have “%2”, and no team has more than %n player(s).</source>
        <translation>
            <numerusform>%1 have “%2”, and no team has more than %Ln player.</numerusform>
            <numerusform>%1 have “%2”, and no team has more than %Ln players.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>That takes %1 players, and a team has only %n.</source>
        <translation>
            <numerusform>That takes %1 players, and a team has only %Ln.</numerusform>
            <numerusform>That takes %1 players, and a team has only %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only %1 can play %2, and %n team(s) need %3.</source>
        <translation>
            <numerusform>Only %1 can play %2, and %Ln team needs %3.</numerusform>
            <numerusform>Only %1 can play %2, and %Ln teams need %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) have nothing under “%1”: %2. Fill it in, or let them sit out.</source>
        <translation>
            <numerusform>%Ln player has nothing under “%1”: %2. Fill it in, or let them sit out.</numerusform>
            <numerusform>%Ln players have nothing under “%1”: %2. Fill it in, or let them sit out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n first choice(s).</source>
        <translation>
            <numerusform>%1 of %Ln first choice.</numerusform>
            <numerusform>%1 of %Ln first choices.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) cannot make their time.</source>
        <translation>
            <numerusform>%Ln player cannot make their time.</numerusform>
            <numerusform>%Ln players cannot make their time.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %1 team names for %n team(s).</source>
        <translation>
            <numerusform>There are %1 team names for %Ln team.</numerusform>
            <numerusform>There are %1 team names for %Ln teams.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %1 team times for %n team(s).</source>
        <translation>
            <numerusform>There are %1 team times for %Ln team.</numerusform>
            <numerusform>There are %1 team times for %Ln teams.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n player(s) change their team.</source>
        <translation>
            <numerusform>At most %Ln player changes their team.</numerusform>
            <numerusform>At most %Ln players change their team.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The bench has %n player(s).</source>
        <translation>
            <numerusform>The bench has %Ln player.</numerusform>
            <numerusform>The bench has %Ln players.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%Ln more</numerusform>
            <numerusform>%Ln more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A plan has from 1 to %n round(s).</source>
        <translation>
            <numerusform>A plan has from 1 to %Ln round.</numerusform>
            <numerusform>A plan has from 1 to %Ln rounds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rounds can be planned for %n player(s) at most.</source>
        <translation>
            <numerusform>Rounds can be planned for %Ln player at most.</numerusform>
            <numerusform>Rounds can be planned for %Ln players at most.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>For %1 players, %n round(s) at most can be planned at once.</source>
        <translation>
            <numerusform>For %1 players, %Ln round at most can be planned at once.</numerusform>
            <numerusform>For %1 players, %Ln rounds at most can be planned at once.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n repeat(s) of a pair.</source>
        <translation>
            <numerusform>%Ln repeat of a pair.</numerusform>
            <numerusform>%Ln repeats of a pair.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No two players are team-mates more than %n time(s).</source>
        <translation>
            <numerusform>No two players are team-mates more than once.</numerusform>
            <numerusform>No two players are team-mates more than %Ln times.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Everyone sits out from %1 to %n time(s).</source>
        <translation>
            <numerusform>Everyone sits out from %1 to %Ln time.</numerusform>
            <numerusform>Everyone sits out from %1 to %Ln times.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Everyone sits out %n time(s).</source>
        <translation>
            <numerusform>Everyone sits out once.</numerusform>
            <numerusform>Everyone sits out %Ln times.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln player(s) got their first choice.</source>
        <translation>
            <numerusform>%1 of %Ln player got their first choice.</numerusform>
            <numerusform>%1 of %Ln players got their first choice.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n got none of theirs.</source>
        <translation>
            <numerusform>%Ln got none of theirs.</numerusform>
            <numerusform>%Ln got none of theirs.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) must change team, so that the sizes and rules hold.</source>
        <translation>
            <numerusform>%Ln player must change team, so that the sizes and rules hold.</numerusform>
            <numerusform>%Ln players must change team, so that the sizes and rules hold.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %Ln game(s).</source>
        <translation>
            <numerusform>Added %Ln game.</numerusform>
            <numerusform>Added %Ln games.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln of %L1 players are coming.</source>
        <translation>
            <numerusform>%Ln of %L1 players is coming.</numerusform>
            <numerusform>%Ln of %L1 players are coming.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 and %2: team-mates in %n round(s)</source>
        <translation>
            <numerusform>%1 and %2: team-mates in %Ln round</numerusform>
            <numerusform>%1 and %2: team-mates in %Ln rounds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The chart has room for %n player(s) at most.</source>
        <translation>
            <numerusform>The chart has room for %Ln player at most.</numerusform>
            <numerusform>The chart has room for %Ln players at most.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The pairs of %n kept round(s) are avoided too.</source>
        <translation>
            <numerusform>The pairs of %Ln kept round are avoided too.</numerusform>
            <numerusform>The pairs of %Ln kept rounds are avoided too.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This replaces %n planned round(s).</source>
        <translation>
            <numerusform>This replaces %Ln planned round.</numerusform>
            <numerusform>This replaces %Ln planned rounds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cannot make %1</source>
        <translation>
            <numerusform>%Ln cannot make %1</numerusform>
            <numerusform>%Ln cannot make %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) cannot make their team’s time.</source>
        <translation>
            <numerusform>%Ln player cannot make their team’s time.</numerusform>
            <numerusform>%Ln players cannot make their team’s time.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::TiesModel</name>
    <message numerus="yes">
        <source>%n other(s)</source>
        <translation>
            <numerusform>%Ln other</numerusform>
            <numerusform>%Ln others</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::TiesPanel</name>
    <message numerus="yes">
        <source>%Ln link(s)</source>
        <translation>
            <numerusform>%Ln link</numerusform>
            <numerusform>%Ln links</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::UpdateDialog</name>
    <message numerus="yes">
        <source>%n new</source>
        <translation>
            <numerusform>%Ln new</numerusform>
            <numerusform>%Ln new</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n changed</source>
        <translation>
            <numerusform>%Ln changed</numerusform>
            <numerusform>%Ln changed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n gone</source>
        <translation>
            <numerusform>%Ln gone</numerusform>
            <numerusform>%Ln gone</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>and %Ln more</numerusform>
            <numerusform>and %Ln more</numerusform>
        </translation>
    </message>
</context>
</TS>
