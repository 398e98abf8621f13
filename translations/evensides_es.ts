<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>evensides::AboutDialog</name>
    <message>
        <source>About Evensides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Splits a roster into fair teams. Nothing leaves this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method extends the paper %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is free software: you may share and change it under the %1. It comes with no warranty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Built with %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::AdvancedSection</name>
    <message>
        <source>Diversity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each team mixes these categories as the roster does: a wish, not a rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Category features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network sees these categories beside the ratings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Embedding view…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export LP model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The assignment problem as an LP file, for any other MILP solver.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hybrid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Snake draft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adaptive genetic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hybrid evens out every skill and weighs requests. Paper balances one strength per player, as published. The others are yardsticks; a snake draft ignores the rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Embedding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convolution (GCN)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attention (GAT)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The graph network that learns from ratings and requests together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weighted mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L2 norm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weighted L2 norm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PCA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Autoencoder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How a player&apos;s ratings become one strength.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without a time limit, the same seed always gives the same teams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep improving for up to this long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> s</source>
        <comment>seconds</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The roster has no category columns.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::Autosave</name>
    <message>
        <source>Your changes cannot be saved automatically, so save them yourself. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::BalanceSection</name>
    <message>
        <source>Balance (alpha)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Narrowest gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All near average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At 0, the gap between the best and the worst team is as small as it can be. At 1, the typical team is as close to average as it can be. Often both give the same teams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread strongest and weakest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tiers: the strongest players go to different teams, and so do the weakest and those with no ratings.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::BoardGestures</name>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Arrow keys to aim, Enter to drop, Esc to cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::BoardMenu</name>
    <message>
        <source>&amp;Move to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Swap with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Un&amp;lock	L</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lock	L</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take &amp;off the team	Del</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rename team	F2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Team &amp;colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock &amp;team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock &amp;team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Red</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Orange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Green</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light blue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Purple</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pink</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Black</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>White</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::ChartView</name>
    <message>
        <source>Save picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::ChartsPage</name>
    <message>
        <source>Skills by team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength by team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skill profiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inequality (Gini)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lorenz curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Friendship</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All measures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures by team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Form teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once there are teams, the charts here show how fair they are.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Charts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teams in view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highlight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the teams fair again with as few moves as possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::ColumnDialog</name>
    <message>
        <source>Convert the ratings to the new scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add skill or column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Higher is better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower is better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale &amp;from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale &amp;to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A skill to balance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A category, such as position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both ends of the scale must be numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add column</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::ColumnPanel</name>
    <message>
        <source>&amp;Read as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lower is better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S&amp;cale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Words, the weakest first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dow&amp;n</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick the columns in which other people rated the same skill.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Average with</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Charts as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See what a setting changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare forms teams for each value above and shows them side by side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own teams stay as they are until you choose others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views of the comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heatmaps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use these teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take over the chosen run&apos;s teams and its setting. This can be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the teams of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players, rules or settings have changed since these runs. Compare again to use one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These rules cannot all be met:</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::ConflictPanel</name>
    <message>
        <source>These cannot all be met</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give up or change any one of them to end this conflict.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change under Setup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::DoubtfulNamesModel</name>
    <message>
        <source>Player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best guess</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::EmbeddingDialog</name>
    <message>
        <source>Teams are balanced on network strength alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network strength is balanced beside the ratings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n pair(s) of friends of friends get a bonus.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The network helps to estimate blank ratings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Embedding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Train now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training the network…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It learns from this roster alone. Nothing leaves the computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No network is in use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network has not learnt this roster yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forming teams trains it. Or train it now, to see where it places each player.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is switched off. Choose GCN or GAT under Advanced.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It needs players with ratings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It learns from requests, and today&apos;s players have none. Add some on the Relationships page.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::EmbeddingPanel</name>
    <message>
        <source>Ratings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Requests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the map shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Map of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players by ratings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close players are rated alike, friends included. Fair teams are spread all over the map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players by requests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close players move in the same circles. Teams that keep friends together form clusters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a player to see their friends and both strengths.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::ExportActions</name>
    <message>
        <source>Export &amp;CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own columns and rows, plus each player&apos;s team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;workbook…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The roster, the teams and a summary, for Excel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export organiser&apos;s &amp;report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A PDF with ratings, charts, rules and refused requests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;families&apos; sheet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only names and teams, in alphabetical order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print organiser&apos;s report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With ratings, charts, rules and refused requests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print families&apos; s&amp;heet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy &amp;teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names and teams as plain text, for a group chat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These teams may not be ready.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use them anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>families</source>
        <extracomment>These become part of a file name.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copied the teams.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::FormatBar</name>
    <message>
        <source>&amp;Sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Se&amp;parator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Titles in row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Decimals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::FormingJob</name>
    <message>
        <source>Update teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mix up teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another option</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Form teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search was stopped, because your change affects the teams.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::FriendsSection</name>
    <message>
        <source>Friends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ignore requests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Friends first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chemistry: how much requests and friction count against even teams. Rules hold at any setting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mutual requests only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A request counts only if both players asked for each other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No requests yet. Add them on the Relationships page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method chosen under Advanced does not weigh requests.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::GraphActions</name>
    <message>
        <source>Change link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move in the graph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add player</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Remove %n link(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove %n player(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Add link…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change link…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit player</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::GraphGestures</name>
    <message>
        <source>Drop on another player to change the link.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop on a player to link them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop on a player to link them, or on a free spot to move there.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::GraphLegend</name>
    <message>
        <source>Legend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Request not met (%L1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size is strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colour is team</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::GraphView</name>
    <message>
        <source>Relationships graph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table of links shows the same, and can be edited by keyboard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tidy up the graph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arranging the players…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No players yet. Double-click to add one.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::ImportDialog</name>
    <message>
        <source>Import: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n skill(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n relationship(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::MainWindow</name>
    <message>
        <source>&amp;Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language changes at the next start, so that this run or comparison is not lost.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::MessageBar</name>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close this message</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::ModelExport</name>
    <message>
        <source>Export LP model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LP models</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::MovesView</name>
    <message>
        <source>Starting from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players who change teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The present teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This takes two sets of teams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody moves: %1 has the same teams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 moves %n player(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::NameReviewDialog</name>
    <message>
        <source>&amp;Link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Not in the roster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names to review</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find another player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players who may be meant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only linked names count. You can close this list and finish it later.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All names are settled</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) to review</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&amp;Also for %n other(s) who wrote this</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 asks for “%2”. Who is meant?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 wants to avoid “%2”. Who is meant?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link a name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dismiss a name</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::NoteList</name>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::PageTabs</name>
    <message>
        <source>Pages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relationships</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Charts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::PlayerChoiceModel</name>
    <message>
        <source>Not playing today</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::PlayerEditor</name>
    <message>
        <source>Plays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays today</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change who plays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit player</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::PlayerMap</name>
    <message>
        <source>Map of the players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Component %1 (%2% of the variance)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::PlayerPicker</name>
    <message>
        <source>Type a name, then press Enter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::PlayersModel</name>
    <message>
        <source>Type a name…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>today</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only ticked players get a team. Space ticks or unticks the selected players.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, from worst to best: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worked out from the ratings and the skill weights.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who the player would like to be with. Separate names with “;”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who the player would rather not be with. Separate names with “;”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change who plays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit player</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::PlayersPage</name>
    <message>
        <source>Search players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a name, Tab to each rating, and Enter for the next player. Or paste from a spreadsheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln player(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln not playing today.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln found.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Add a skill to balance the teams by.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratings in italics are estimates for blanks.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::PlayersTable</name>
    <message>
        <source>Players</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::PreviewModel</name>
    <message>
        <source>Skill, %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skill, in words</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, lower is better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::PreviewTable</name>
    <message>
        <source>The file&apos;s rows</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::ProjectFiles</name>
    <message>
        <source>Spreadsheets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project could not be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rosters and projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to paste.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the players in your spreadsheet, with the row of titles, and copy them first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pasted roster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update from file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import relationships</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has changed since you opened it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving replaces those changes. To keep both versions, cancel and use Save as.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evensides projects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open, and any older file is unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::RecoveryBar</name>
    <message>
        <source>Evensides closed before “%1” was saved. Your work up to %2 was kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard the unsaved work on “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::RelationshipsPage</name>
    <message>
        <source>Drag a player onto another to link them, or to a free spot to move them. Shift-drag selects several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag adds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Group by team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once there are teams, shows which requests they cut.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tidy up the graph</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show everyone</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::RequestModel</name>
    <message>
        <source>No single swap can grant this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 asked for each other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 asked for %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::RequestPanel</name>
    <message>
        <source>Every request is granted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grant with this swap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused requests</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::RuleDialog</name>
    <message>
        <source>Edit rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This cannot be met as things stand. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::RuleForm</name>
    <message>
        <source>A team’s total is the sum of its players’ strengths. An average team has %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Who</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At &amp;least</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At &amp;most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep players together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep players apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put a player on a team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit a player to some teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set a number per team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread a column evenly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit team strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each team</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n player(s))</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not a number of 0 or more.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::RuleListModel</name>
    <message numerus="yes">
        <source>%n rule(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>All met.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n broken.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n in conflict.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n switched off.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Met</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Broken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In conflict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch rule on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch rule off</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::RulesPage</name>
    <message>
        <source>Form teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No rules yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A rule always holds, even where it costs some fairness: siblings on one team, a goalkeeper for everyone, a coach’s child on the coach’s team.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That conflict is out of the way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch on or off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a rule…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread “%1” evenly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep players together…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep players apart…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Remove %n rule(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::RunStatus</name>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learning who knows whom…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking for anything better…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching for fair teams…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::RunStrip</name>
    <message>
        <source>Runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forming teams…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::SetupPanel</name>
    <message>
        <source>Setup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::SheetActions</name>
    <message>
        <source>Add player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add skill or column…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick or untick for today</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sort by %1, lowest first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sort by %1, highest first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Original order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name and scale of %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit column %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no column for “%1”. Add one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was pasted. Row %1, column %2 of what you copied: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A player needs a name. To remove the player, press %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change who plays</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Remove %n player(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Remove column</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::SizesSection</name>
    <message>
        <source>How teams are sized</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number of teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest team size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When sizes differ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level the averages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level the totals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Averages suit teams with substitutes. Totals give a smaller team the stronger players, which suits games where everyone plays at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1 to %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) today.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No players yet.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::StartScreen</name>
    <message>
        <source>Open a file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A CSV or Excel sheet, or a saved project. You can also drop it here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste from a spreadsheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy your players&apos; rows, or a plain list of names, then click here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start an empty roster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type in the players and their ratings yourself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A whole league, with positions and friend requests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>15 players with weighted skills and a small network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fair teams from the roster you already have. Nothing leaves this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files that you open or save will be listed here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::StrengthModel</name>
    <message>
        <source>%1: own strength %2, network strength %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength from the player&apos;s own ratings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength from the embedding, which mixes in the friends&apos; ratings</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::StrengthTable</name>
    <message>
        <source>Own and network strength</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::SwapBar</name>
    <message>
        <source>Best swaps for %1:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>You can change the teams when the search has ended.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag a player onto another to swap, or onto a team’s name to move. Right-click for more.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::SweepEditor</name>
    <message>
        <source>Setting to vary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values to try</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods to try</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Balance (alpha)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Friends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n method(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::TeamBoard</name>
    <message>
        <source>Teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Team name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another team is called “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::TeamsPage</name>
    <message>
        <source>Form teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find a player</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n found</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Not on a team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No players yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a file, or type in names on the Players page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rules cannot all be met</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Rules page shows which ones are in conflict.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready to form teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 You can move players by hand afterwards, and undo anything.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) without a team. Drag them onto one, or have them placed.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Place with fewest moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update with fewest moves</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::TeamsToolBar</name>
    <message>
        <source>Another option</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teams about as fair that really differ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mix up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mix up from these teams: new team-mates for everyone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re-form the rest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked players stay; all others are placed anew</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The refused requests, and what granting each would cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide ratings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For when the players are watching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column to show beside the names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Team tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n refused request(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Names only</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::Text</name>
    <message>
        <source>%1
&quot;evensides-cli %2--help&quot; shows how it is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A command is needed.

%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number. Write numbers like 2 or 0.5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value must be at least %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value must be from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value must be at most %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a range like 1..2, or leave out one end: 1.. or ..2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lower end comes first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Learning who knows whom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Searching; Ctrl+C keeps the best so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proving; Ctrl+C keeps the best so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped early. These are the best teams until then.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other teams that are about as fair were found, so these are the same.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped early. These are the runs until then.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scale needs two different ends, such as 1..5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a project, so the options for reading a table do not apply. To leave out a skill, use --weight SKILL=0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lower is better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>averaged into %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Requests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (sits out)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>perhaps %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (off)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players: %1, of whom %2 play today. Skills: %3. Links: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names that were not linked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several are called “%1”. Give its number, counted from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” fits several players. Write one of: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No player is called “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No player is called “%1”. Similar names: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is taken to be %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no skill “%1”. The skills are: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no team “%1”. The teams count from 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody has “%1” in the column %2. Its values are: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory for this roster.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This input led to an unexpected failure: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a folder or a device.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its folder is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is also an input. Choose another name, or add --overwrite-input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be written: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proved best: no legal teams beat this objective of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This yardstick ignores the rules, and these teams break some.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not proved best: the objective is %1, which is %2 above the bound of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>~ marks an estimate for a blank rating.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gini</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cohesion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>higher is better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>met</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BROKEN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>asked for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>would avoid %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused requests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frictions on one team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>joins %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sitting out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metrics</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players who change teams between two runs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs (the trade-off is %1 against %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped before any legal teams were found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No legal teams were found in time, though there may be some. Try a longer --time-limit, or looser rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These rules cannot all be met. Dropping any one of them ends this conflict:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no teams for any of these players.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give only one of --keep, --mix and --another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No number of teams was given, so this is a guess: %1 Choose with --teams, --team-size or --sizes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 sits out, so rules do not apply to them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name at least two players, in quotes and with semicolons between them: &quot;A;B&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is named twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give only one of --teams, --team-size and --sizes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value must be above 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output could not be written: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Splits a roster into fair teams. For scripts, see evensides-cli.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A roster (CSV, TSV, XLSX) or an .evensides project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only one file can be opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No window can be opened, because there is no usable display. To form teams without one, run: evensides-cli form FILE</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <extracomment>A figure before and after a move. Turn the arrow round for a language that runs right to left.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Mends %n rule(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Breaks %n rule(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Mends: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breaks: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restores the team sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breaks the team sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Gains %n request(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Loses %n request(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more without a friend</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n fewer without a friend</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Joins players who do not get along</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Parts players who do not get along</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap %1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take %1 off the team</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Take %n player(s) off their teams</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Move %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Move %n player(s) to %1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Gap between averages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skill gap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average gap %1 · Skill gap %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a lower limit, an upper limit or both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The lower limit is above the upper limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose at least two players.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a player.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This rule needs a column such as position or gender. Add one on the Players page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose at least one team.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody who plays today has a value in this column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The setup has only %n team(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No team has more than %n player(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With %1 such players, there are too few for %n team(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With %1 such players, there are too many for %n team(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The range must include %1, the total of an average team.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This rule is in the list already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Requests granted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Requests whose two players share a team.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left without a friend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players who asked for someone and got nobody.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Requests inside a team for each pair of its players.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judges the teams as clusters. Fair teams are poor clusters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>WCSS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silhouette</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Davies-Bouldin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best team minus worst, in standard deviations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap in the other skills</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players who share a team with someone they would avoid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best team minus worst in a typical skill, in standard deviations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Typical distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far a typical team is from the average in a skill, in standard deviations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap in averages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest team average minus the lowest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gini within teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How unequal team-mates are; 0 is all alike.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gini of totals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How unequal the teams&apos; totals are; 0 is all alike.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skill balance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest total minus the lowest, as a share of the mean total.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean skill distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far a player is from their own team&apos;s average.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within-team variance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The variance of strength inside a team.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules conflict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None found in time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breaks rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same teams as %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped early</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A best trade-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beaten by another run</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>At most %n value(s) can be compared at once.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be tried: the values go from 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be tried: a weight is 0 or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Snake draft</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adaptive genetic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hybrid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Friends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no values to compare.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network module is missing from %1. Install Evensides again to restore it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network module could not be loaded: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network could not be trained: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Met: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Broken: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asked for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No team yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratings in italics are estimates.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Same teams as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pareto front</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (original)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no room in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>By “%1”, %n player(s) will sit out.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>In “%1”, these were taken to mean sitting out: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In “%1”, these were taken to mean playing: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No names were found, so the players are numbered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These rows have no name, and were given a number: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More than one player has the same name: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” in row %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In “%1”, these are not ratings and count as blanks: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No ratings were found, so all players count as equally strong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By the heading above them, these will sit out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These rows have more cells than there are titles; check that they line up: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has column titles, but no players.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no players.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more than %1 players.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” was read with “%2” as the decimal mark. If that is wrong, choose the other mark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” holds players&apos; names and was read as requests.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” holds players&apos; names. To use them, read it as requests or as players to avoid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is in words. To count it, make it a skill and put the words in order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has too few numbers to be counted as a skill.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is a total or an average of other columns, and is not counted again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not counted. To even it out too, make it a skill.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no column “Team”. Use a file that was exported with its teams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the roster&apos;s players has a team in it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the earlier teams, but not in the roster: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not in the earlier teams: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no column “%1”. Its columns are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skipped row %1 (%2): %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n more row(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The decimal mark must be a point or a comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linked in spite of a nickname or a slip: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both requested and avoided, and taken as avoided: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) could not be linked with certainty.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>more titles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>full marks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a total or an average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not a player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed over, since they are not one player of the roster: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed over, since they are no weight or kind of link: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It links none of the roster&apos;s players. Use a row for each pair, a row for each player with their choices, or a matrix, with the roster&apos;s names or ids.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet “%1”: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Read the sheet “%1”, one of %n.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>None of its players is in the roster. Open it as a new roster instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the file, but still unticked: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is in words: %2. Give their order, from the weakest up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” counts from the weakest up: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In “%1”, lower is taken to be better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In “%1”, higher is taken to be better.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In “%1”, %2 is far above every other rating. Is it a slip?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” mixes units, which are not converted: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scale of “%1” must run from a lower number to a higher one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has ratings outside its scale, so the scale was widened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 is empty, so it cannot hold the column titles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>above the table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The players stand side by side, so each column was read as a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists that stand side by side were read as one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 refers to something that is not in the project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is repeated or out of order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has the wrong number of entries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing or has an impossible value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete: it cannot be read past line %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an Evensides project, or is too damaged to tell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project cannot be saved as it is: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project is too large to save (over %1 MB). Remove some columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is too large for a project (over %2 MB).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was saved by a newer Evensides. Update the program to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is damaged: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory to open %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be read: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1 has a quotation mark that is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more than %1 columns. Delete those that you do not need.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more than %1 rows. Split it into smaller files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more than %1 cells. Delete the columns that you do not need.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is an old .xls workbook, or has a password. In Excel, use File &gt; Save As and choose .xlsx, with no password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a document, not a table. Open it, then copy and paste the roster.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It holds HTML, XML or JSON. Open it in a spreadsheet program and save it as .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read “%1”. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a Numbers file. In Numbers, use File &gt; Export To &gt; Excel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not a table. Save the roster as .xlsx or CSV, and open that.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file mixes two encodings. Check the names that have accents.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text was read as %1. If accents look wrong, choose another encoding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a known encoding. Try UTF-8 or windows-1252.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some letters are damaged, or are not in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is an OpenDocument file. In LibreOffice, use File &gt; Save As and choose .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a binary workbook. In Excel, use File &gt; Save As and choose .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not a workbook. Save the roster as .xlsx or CSV, or copy and paste it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has no sheet “%1”. Its sheets are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet holds more than %1 MB of text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n formula(s) had no saved value. Open the workbook and save it again.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>The workbook is damaged. Open it in a spreadsheet program and save it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Save the roster&apos;s sheet as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1 to %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Averages are equal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Averages within %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No teams yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n request(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) broken.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>All rules met.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) without a team.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Sizes differ from the setup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alpha and the friends dial must be between 0 and 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time limit must be above 0 seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The weight of %1 must be 0 or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>“%1” This names a team that does not exist with %n team(s). Change it, or the number of teams.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>There are no requests to learn from, so the network was skipped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network was not trained in time, so the teams rest on the ratings alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These rules cannot all be met, but there was no time to check that each of them is part of the conflict.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The teams that were found did not pass the final check of the rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model of so many players and teams is too large to export.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The model could not be written, because the temporary folder is full or missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (#%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be on the same team.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be on different teams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be on one of these teams: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Each team has at least %n player(s) with %1 “%2”.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has exactly %n player(s) with %1 “%2”.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has at most %n player(s) with %1 “%2”.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has %1 to %n player(s) with %2 “%3”.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is spread evenly over the teams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a total strength of at least %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a total strength of at most %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a total strength of %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The teams have %1 players.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1 or %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is locked on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of teams must be at least 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%1 teams cannot be formed from %n player(s). Choose fewer teams, or add players.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Every team needs at least 1 player.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The team sizes add up to %1, but %n player(s) play today.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody plays today, so there are no teams to form.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A player needs a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A column needs a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is already a column named “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scale must end above where it starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is rated %2, which is off this scale. Widen it, or convert the ratings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a rating of %2. Use one of: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is off the scale. %2 goes from %3 to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number. %2 goes from %3 to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>~%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1–%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too many groups to keep apart or spread for this number of teams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The picture for %1 could not be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (higher is better)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (lower is better)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same in every run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Higher is better. Best: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower is better. Best: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No run has teams yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2</source>
        <extracomment>A setting and its value: &quot;Alpha 0.25&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>neither</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>higher</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same teams as %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skill gap %1. The less colour, the more even.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trade-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best trade-offs (Pareto front)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beaten, or breaks a rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Along the dashed line, one aim improves only at the cost of the other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every run breaks a rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The setting makes no difference to either aim in these runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has to be traded: the filled dot is the best choice on both aims.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules broken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A snake draft pays no heed to rules.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A dash means that there is no finite value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Better</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All measures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a snake draft, teams take turns to pick the strongest player left. The better figure is bold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures by team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even teams are close to all players’ strength: average %1, standard deviation %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figures: team averages from %1 to %2. Colour: standard deviations from all players.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 weaker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 stronger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no players.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
%2: %3
All players: %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
The weakest %2% of the players have %3% of the strength.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the players, weakest first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the team’s strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All players equal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most equal: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least equal: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How each team shares its strength (Lorenz curves)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The deeper a curve sags, the more the team leans on its best players. Similar teams have similar curves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skill profiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The roster has no skills.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Team average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Team average, from %1 at the centre to %2 at the rim</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest team average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest team average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even teams have the same shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even teams stand level.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The widest gap between two teams is %1, in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average in a snake draft: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
%2, strength %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The skill gap is %1; a snake draft leaves %2 and grants fewer requests.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The skill gap is %1; a snake draft leaves %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The less colour, the more even.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skills by team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average of all players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
Average: %2
Total: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The dots are a sample of the players.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each dot is a player.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gap in team averages is %1; a snake draft leaves %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength by team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level bars mean a similar mix of strong and weak players. Here %1 to %2; in a snake draft %3 to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inequality within each team (Gini)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gini (0 = all players equal)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Friendship within each team (cohesion)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no requests to count. Add them under Relationships.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taller bars are teams with more friends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Requests per pair of team-mates</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Granted: %1 of %Ln request(s); in a snake draft %2.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Players, rules or settings have changed since these teams were formed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Not on a team: %n player(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Joins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something unexpected went wrong: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 joins %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 moves from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped. These are the best teams so far.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>The teams are up to date after %n change(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Teams formed. With these settings, no better teams exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teams formed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These rules cannot all be met. Change one or switch it off, then try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped before any new teams were found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other option was found that is about as fair. The teams are unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No teams that meet every rule were found in time. There may be some: raise the time limit under Advanced, or ease a rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody needs to move.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These settings give the same teams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players, rules or settings have changed since the teams were formed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n more rule(s) broken.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF, a page for each team (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV with commas (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV with semicolons (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the file that this roster came from. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 would reveal the ratings. For families, use one of: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name %1 must end in one of: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its values can be spread over the teams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who each player wants to be with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who each player would rather not be with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Those who are out stay in the roster, unticked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The teams to start from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stays in the roster and its exports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a column to change how it is read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update from file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import relationships</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>Added %n relationship(s).</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Review names…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Category</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Avoid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays today</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep as is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The error on the ratings went from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Training</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sits out today</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not rated. This estimate is used until you type a rating.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” does not say whether someone plays. Use “yes” or “no”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength is worked out from the ratings, so “%1” cannot go here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Teams are changed on the Teams page, so “%1” cannot go here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be linked to themselves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody in the roster is named “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several players are named “%1”. Type the whole name, or link them on the Relationships page.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Friction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They are on different teams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This rule is switched off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much a request or friction counts. 2 counts twice as much as 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Request</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Must be together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Must be apart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 would like to be with %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 would rather not be with %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) placed differently from %1.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped early.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Breaks a rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One of the best trade-offs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another run is a better trade-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparison of settings, %1. Varied: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The figures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings that all runs share</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Not on a team yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Players were moved by hand after the teams were formed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These teams were imported or made by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is proved that no teams score better under these settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n player(s), average %1</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>No players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>* A blank rating was estimated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not playing: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Met</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Broken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These are the current settings. They did not produce the teams in this report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These settings produced the teams as they were before the moves by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a time limit, a faster or slower computer may find other teams from these settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same roster, rules and settings give the same teams again, unless the run was stopped early or built on other teams.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Organiser’s report, %1. It shows ratings: do not hand it to players or families.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no teams yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was printed. Check the printer or the file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n team(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n player(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Team sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Team averages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Team totals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skill weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Balance (alpha)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mutual requests only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spread strongest and weakest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mixed evenly</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked players</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Categories in the network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reduction to one strength</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Evensides version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If you don&apos;t, they will be lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A file with this name exists already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Clear this list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A&amp;dvanced</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) too many</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) short</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) broken</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Locked on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength: %1 (estimated)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strength: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not rated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average %1, total %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 (everyone: %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing else changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename team</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change team colour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Proved best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No teams score better under the rules, locks and settings that these were formed with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A plain draft by strength, which ignores rules and requests.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These teams score %1, and no teams can score below %2. Lower is better; the best possible score lies somewhere in between.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within %1% of the best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The search is still running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These teams came from a file or were made by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed by hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The figures are those of the teams as they are now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review names…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) in requests could not be matched with a player.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Contents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coach&apos;s guide</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::TieDialog</name>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empty a field to take that player out of the rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nobody in the roster is named “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” fits several players. Pick one from the list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose two different players.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::TiesModel</name>
    <message>
        <source>asks for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>avoids</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must join</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must avoid</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n other(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::TiesPanel</name>
    <message>
        <source>Show all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add link…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change link…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Links</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::UpdateDialog</name>
    <message>
        <source>&amp;Remove those who are gone, instead of letting them sit out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n new</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n changed</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n gone</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the roster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the sheet “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New columns: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not in the file, and left as they are: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your edits, relationships, rules and teams stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed in the file too; your edit stays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation type="unfinished">
            <numerusform></numerusform>
            <numerusform></numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::WeightsSection</name>
    <message>
        <source>Add a skill on the Players page to balance by it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make equal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skill weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1%</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>evensides::WindowActions</name>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Review &amp;names…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say who is meant by unclear requests</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coach’s &amp;guide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Evensides</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New roster</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a spreadsheet or a saved project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New from clip&amp;board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Youth league</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Five skills</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Update from file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bring in a newer list, and keep your edits, rules and teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import relationships…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add requests from a list of pairs, a matrix or nomination columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save players, rules, settings and teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Form teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Form new teams; locked players stay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Update with fewest moves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit in newcomers and changes, and move as few players as fairness allows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Another option</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find different teams that are about as fair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Mix up from these teams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give everyone new team-mates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop, and keep the best teams so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Embedding view…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export &amp;LP model…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Setup panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
