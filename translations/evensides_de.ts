<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Text</name>
    <message>
        <source>Learning who knows whom</source>
        <translation>Lernt, wer wen kennt</translation>
    </message>
    <message>
        <source>Searching; Ctrl+C keeps the best so far</source>
        <translation>Suche läuft; Strg+C behält das bisher Beste</translation>
    </message>
    <message>
        <source>Proving; Ctrl+C keeps the best so far</source>
        <translation>Beweis läuft; Strg+C behält das bisher Beste</translation>
    </message>
    <message>
        <source>Stopped early. These are the best teams until then.</source>
        <translation>Vorzeitig gestoppt. Dies sind die besten Teams bis dahin.</translation>
    </message>
    <message>
        <source>No other teams that are about as fair were found, so these are the same.</source>
        <translation>Es wurden keine anderen, ähnlich fairen Teams gefunden; daher sind es dieselben.</translation>
    </message>
    <message>
        <source>There are no requests to learn from, so the network was skipped.</source>
        <translation>Es gibt keine Wünsche zum Lernen, daher wurde das Netz übersprungen.</translation>
    </message>
</context>
<context>
    <name>evensides::AboutDialog</name>
    <message>
        <source>About Evensides</source>
        <translation>Über Evensides</translation>
    </message>
    <message>
        <source>Splits a roster into fair teams. Nothing leaves this computer.</source>
        <translation>Teilt eine Spielerliste in faire Teams auf. Nichts verlässt diesen Computer.</translation>
    </message>
    <message>
        <source>The method extends the paper %1.</source>
        <translation>Die Methode erweitert die Studie %1.</translation>
    </message>
    <message>
        <source>This is free software: you may share and change it under the %1. It comes with no warranty.</source>
        <translation>Dies ist freie Software: Sie dürfen sie unter der %1 weitergeben und ändern. Es gibt keine Gewährleistung.</translation>
    </message>
    <message>
        <source>Built with %1.</source>
        <translation>Erstellt mit %1.</translation>
    </message>
</context>
<context>
    <name>evensides::AdvancedSection</name>
    <message>
        <source>Category features</source>
        <translation>Kategorien im Netz</translation>
    </message>
    <message>
        <source>The network sees these categories beside the ratings.</source>
        <translation>Das Netz sieht diese Kategorien neben den Bewertungen.</translation>
    </message>
    <message>
        <source>Embedding view…</source>
        <translation>Einbettung zeigen…</translation>
    </message>
    <message>
        <source>Export LP model…</source>
        <translation>LP-Modell exportieren…</translation>
    </message>
    <message>
        <source>The assignment problem as an LP file, for any other MILP solver.</source>
        <translation>Das Zuordnungsproblem als LP-Datei, für jeden anderen MILP-Löser.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Hybrid</source>
        <translation>Hybrid</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>Snake draft</source>
        <translation>Reihum-Wahl</translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation>Genetisch</translation>
    </message>
    <message>
        <source>Adaptive genetic</source>
        <translation>Adaptiv genetisch</translation>
    </message>
    <message>
        <source>Hybrid evens out every skill and weighs requests. Paper balances one strength per player, as published. The others are yardsticks; a snake draft ignores the rules.</source>
        <translation>„Hybrid“ gleicht jede Fähigkeit aus und berücksichtigt Wünsche. „Studie“ gleicht eine Stärke je Spieler aus, wie veröffentlicht. Die übrigen dienen dem Vergleich; eine Reihum-Wahl ignoriert die Regeln.</translation>
    </message>
    <message>
        <source>Embedding</source>
        <translation>Einbettung</translation>
    </message>
    <message>
        <source>Convolution (GCN)</source>
        <translation>Faltung (GCN)</translation>
    </message>
    <message>
        <source>Attention (GAT)</source>
        <translation>Attention (GAT)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>The graph network that learns from ratings and requests together.</source>
        <translation>Das Graphennetz, das aus Bewertungen und Wünschen zugleich lernt.</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Reduktion</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Weighted mean</source>
        <translation>Gewichtetes Mittel</translation>
    </message>
    <message>
        <source>L2 norm</source>
        <translation>L2-Norm</translation>
    </message>
    <message>
        <source>Weighted L2 norm</source>
        <translation>Gewichtete L2-Norm</translation>
    </message>
    <message>
        <source>PCA</source>
        <translation>PCA</translation>
    </message>
    <message>
        <source>Autoencoder</source>
        <translation>Autoencoder</translation>
    </message>
    <message>
        <source>How a player&apos;s ratings become one strength.</source>
        <translation>Wie aus den Bewertungen eines Spielers eine Stärke wird.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Without a time limit, the same seed always gives the same teams.</source>
        <translation>Ohne Zeitlimit ergibt derselbe Startwert immer dieselben Teams.</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>Keep improving for up to this long.</source>
        <translation>Höchstens so lange weiter verbessern.</translation>
    </message>
    <message>
        <source> s</source>
        <comment>seconds</comment>
        <translation> s</translation>
    </message>
    <message>
        <source>The roster has no category columns.</source>
        <translation>Die Spielerliste hat keine Kategoriespalten.</translation>
    </message>
</context>
<context>
    <name>evensides::AttendanceDialog</name>
    <message>
        <source>Remember these spellings as nicknames</source>
        <translation>Diese Schreibweisen als Spitznamen merken</translation>
    </message>
    <message>
        <source>Who is coming</source>
        <translation>Wer kommt</translation>
    </message>
    <message>
        <source>Tick who is coming</source>
        <translation>Abhaken, wer kommt</translation>
    </message>
    <message>
        <source>Who are these?</source>
        <translation>Wer ist das?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other(s) were found in the roster.</source>
        <translation>
            <numerusform>%Ln weiterer wurde in der Spielerliste gefunden.</numerusform>
            <numerusform>%Ln weitere wurden in der Spielerliste gefunden.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (could be %2)</source>
        <translation>%1 (vielleicht %2)</translation>
    </message>
    <message>
        <source>%1 is out</source>
        <translation>%1 kommt nicht</translation>
    </message>
    <message>
        <source>Coming</source>
        <translation>Kommt</translation>
    </message>
    <message>
        <source>Add as a new player</source>
        <translation>Als neuen Spieler hinzufügen</translation>
    </message>
    <message>
        <source>Someone else</source>
        <translation>Jemand anderes</translation>
    </message>
    <message>
        <source>Not coming</source>
        <translation>Kommt nicht</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Auslassen</translation>
    </message>
</context>
<context>
    <name>evensides::Autosave</name>
    <message>
        <source>Your changes cannot be saved automatically, so save them yourself. %1</source>
        <translation>Ihre Änderungen können nicht automatisch gespeichert werden. Bitte speichern Sie selbst. %1</translation>
    </message>
</context>
<context>
    <name>evensides::BalanceSection</name>
    <message>
        <source>Balance (alpha)</source>
        <translation>Balance (Alpha)</translation>
    </message>
    <message>
        <source>Narrowest gap</source>
        <translation>Kleinster Abstand</translation>
    </message>
    <message>
        <source>All near average</source>
        <translation>Alle nah am Schnitt</translation>
    </message>
    <message>
        <source>At 0, the gap between the best and the worst team is as small as it can be. At 1, the typical team is as close to average as it can be. Often both give the same teams.</source>
        <translation>Bei 0 ist der Abstand zwischen bestem und schwächstem Team so klein wie möglich. Bei 1 liegt das typische Team so nah am Schnitt wie möglich. Oft ergibt beides die gleichen Teams.</translation>
    </message>
    <message>
        <source>Spread strongest and weakest</source>
        <translation>Stärkste und Schwächste verteilen</translation>
    </message>
    <message>
        <source>Tiers: the strongest players go to different teams, and so do the weakest and those with no ratings. Each team gets a like spread of strength.</source>
        <translation>Stufen: Die stärksten Spieler kommen in verschiedene Teams, ebenso die schwächsten und die ohne Bewertung. Die Stärke streut in jedem Team ähnlich.</translation>
    </message>
</context>
<context>
    <name>evensides::BoardGestures</name>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation>
            <numerusform>%Ln Spieler</numerusform>
            <numerusform>%Ln Spieler</numerusform>
        </translation>
    </message>
    <message>
        <source>Arrow keys to aim, Enter to drop, Esc to cancel</source>
        <translation>Pfeiltasten zum Zielen, Enter zum Ablegen, Esc zum Abbrechen</translation>
    </message>
</context>
<context>
    <name>evensides::BoardMenu</name>
    <message>
        <source>&amp;Move to</source>
        <translation>&amp;Verschieben zu</translation>
    </message>
    <message>
        <source>&amp;Swap with</source>
        <translation>Tau&amp;schen mit</translation>
    </message>
    <message>
        <source>Un&amp;lock	L</source>
        <translation>&amp;Freigeben	L</translation>
    </message>
    <message>
        <source>&amp;Lock	L</source>
        <translation>&amp;Fixieren	L</translation>
    </message>
    <message>
        <source>Take &amp;off the team	Del</source>
        <translation>&amp;Aus dem Team nehmen	Entf</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Rename team	F2</source>
        <translation>Team &amp;umbenennen	F2</translation>
    </message>
    <message>
        <source>Team &amp;colour</source>
        <translation>Teamfa&amp;rbe</translation>
    </message>
    <message>
        <source>Unlock &amp;team</source>
        <translation>&amp;Team freigeben</translation>
    </message>
    <message>
        <source>Lock &amp;team</source>
        <translation>&amp;Team fixieren</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Gelb</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Light blue</source>
        <translation>Hellblau</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Lila</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Schwarz</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Weiß</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Andere…</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Re-&amp;form %1</source>
        <translation>%1 &amp;neu bilden</translation>
    </message>
    <message>
        <source>&amp;Another option for %1</source>
        <translation>An&amp;dere Variante für %1</translation>
    </message>
</context>
<context>
    <name>evensides::ChartView</name>
    <message>
        <source>Save picture…</source>
        <translation>Bild speichern…</translation>
    </message>
    <message>
        <source>Copy picture</source>
        <translation>Bild kopieren</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Save picture</source>
        <translation>Bild speichern</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Zeichnung</translation>
    </message>
    <message>
        <source>The picture was not saved.</source>
        <translation>Das Bild wurde nicht gespeichert.</translation>
    </message>
</context>
<context>
    <name>evensides::ChartsPage</name>
    <message>
        <source>Skills by team</source>
        <translation>Fähigkeiten je Team</translation>
    </message>
    <message>
        <source>Strength by team</source>
        <translation>Stärke je Team</translation>
    </message>
    <message>
        <source>Skill profiles</source>
        <translation>Fähigkeitsprofile</translation>
    </message>
    <message>
        <source>Inequality (Gini)</source>
        <translation>Ungleichheit (Gini)</translation>
    </message>
    <message>
        <source>Lorenz curves</source>
        <translation>Lorenzkurven</translation>
    </message>
    <message>
        <source>Friendship</source>
        <translation>Freundschaft</translation>
    </message>
    <message>
        <source>Figures by team</source>
        <translation>Zahlen je Team</translation>
    </message>
    <message>
        <source>Form teams</source>
        <translation>Teams bilden</translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation>Noch keine Teams</translation>
    </message>
    <message>
        <source>Once there are teams, the charts here show how fair they are.</source>
        <translation>Sobald es Teams gibt, zeigen die Diagramme hier, wie fair sie sind.</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Teams in view</source>
        <translation>Gezeigte Teams</translation>
    </message>
    <message>
        <source>Highlight</source>
        <translation>Hervorheben</translation>
    </message>
    <message>
        <source>Update teams</source>
        <translation>Teams anpassen</translation>
    </message>
    <message>
        <source>Make the teams fair again with as few moves as possible</source>
        <translation>Die Teams mit möglichst wenigen Wechseln wieder fair machen</translation>
    </message>
    <message>
        <source>No team</source>
        <translation>Kein Team</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Categories by team</source>
        <translation>Kategorien je Team</translation>
    </message>
    <message>
        <source>Nothing to chart</source>
        <translation>Nichts darzustellen</translation>
    </message>
    <message>
        <source>Charts need ratings, categories or requests. Add a skill on the Players page.</source>
        <translation>Diagramme brauchen Bewertungen, Kategorien oder Wünsche. Fügen Sie auf der Seite „Spieler“ eine Fähigkeit hinzu.</translation>
    </message>
    <message>
        <source>Wishes granted</source>
        <translation>Erfüllte Teamwünsche</translation>
    </message>
    <message>
        <source>Fairness in figures</source>
        <translation>Fairness in Zahlen</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>This division has no teams yet.</source>
        <translation>Diese Staffel hat noch keine Teams.</translation>
    </message>
</context>
<context>
    <name>evensides::ColumnDialog</name>
    <message>
        <source>Convert the ratings to the new scale</source>
        <translation>Bewertungen auf die neue Skala umrechnen</translation>
    </message>
    <message>
        <source>Edit column</source>
        <translation>Spalte bearbeiten</translation>
    </message>
    <message>
        <source>Add skill or column</source>
        <translation>Neue Fähigkeit oder Spalte</translation>
    </message>
    <message>
        <source>Higher is better</source>
        <translation>Höher ist besser</translation>
    </message>
    <message>
        <source>Lower is better</source>
        <translation>Niedriger ist besser</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>&amp;Holds</source>
        <translation>&amp;Inhalt</translation>
    </message>
    <message>
        <source>Scale &amp;from</source>
        <translation>Skala &amp;von</translation>
    </message>
    <message>
        <source>Scale &amp;to</source>
        <translation>Skala &amp;bis</translation>
    </message>
    <message>
        <source>&amp;Direction</source>
        <translation>&amp;Richtung</translation>
    </message>
    <message>
        <source>A skill to balance</source>
        <translation>Eine Fähigkeit zum Ausgleichen</translation>
    </message>
    <message>
        <source>A category, such as position</source>
        <translation>Eine Kategorie, etwa die Position</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Both ends of the scale must be numbers.</source>
        <translation>Beide Enden der Skala müssen Zahlen sein.</translation>
    </message>
    <message>
        <source>Add column</source>
        <translation>Spalte hinzufügen</translation>
    </message>
</context>
<context>
    <name>evensides::ColumnPanel</name>
    <message>
        <source>&amp;Read as</source>
        <translation>&amp;Lesen als</translation>
    </message>
    <message>
        <source>Lowest rating</source>
        <translation>Niedrigste Bewertung</translation>
    </message>
    <message>
        <source>Highest rating</source>
        <translation>Höchste Bewertung</translation>
    </message>
    <message>
        <source>&amp;Lower is better</source>
        <translation>&amp;Niedriger ist besser</translation>
    </message>
    <message>
        <source>S&amp;cale</source>
        <translation>&amp;Skala</translation>
    </message>
    <message>
        <source>&amp;Words, the weakest first</source>
        <translation>&amp;Wörter, schwächstes zuerst</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>&amp;Hoch</translation>
    </message>
    <message>
        <source>Dow&amp;n</source>
        <translation>&amp;Runter</translation>
    </message>
    <message>
        <source>Tick the columns in which other people rated the same skill.</source>
        <translation>Haken Sie die Spalten an, in denen andere dieselbe Fähigkeit bewertet haben.</translation>
    </message>
    <message>
        <source>&amp;Average with</source>
        <translation>&amp;Mitteln mit</translation>
    </message>
</context>
<context>
    <name>evensides::ColumnRow</name>
    <message>
        <source>Teams in %1</source>
        <translation>Teams in %1</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorieren</translation>
    </message>
    <message>
        <source>The column has no say in the teams.</source>
        <translation>Die Spalte hat keinen Einfluss auf die Teams.</translation>
    </message>
    <message>
        <source>Mix evenly</source>
        <translation>Gleichmäßig mischen</translation>
    </message>
    <message>
        <source>Each team gets its share of each value: a wish, not a rule.</source>
        <translation>Jedes Team bekommt seinen Anteil an jedem Wert: ein Ziel, keine Regel.</translation>
    </message>
    <message>
        <source>Job of %1</source>
        <translation>Aufgabe von %1</translation>
    </message>
    <message>
        <source>%1?</source>
        <extracomment>A button that gives a column the job that it most likely has, such as &quot;Line-up&quot;.</extracomment>
        <translation>%1?</translation>
    </message>
    <message>
        <source>Suggested for %1: %2</source>
        <translation>Vorschlag für %1: %2</translation>
    </message>
    <message>
        <source>Also: %1</source>
        <translation>Außerdem: %1</translation>
    </message>
    <message>
        <source>Teams in each:</source>
        <translation>Teams je Staffel:</translation>
    </message>
    <message>
        <source>Every team fields:</source>
        <translation>Jedes Team stellt:</translation>
    </message>
    <message>
        <source>Mixed, but never just one:</source>
        <translation>Gemischt, aber nie allein:</translation>
    </message>
    <message>
        <source>Never just one:</source>
        <translation>Nie allein:</translation>
    </message>
    <message>
        <source>Also mixed evenly.</source>
        <translation>Auch gleichmäßig gemischt.</translation>
    </message>
    <message>
        <source>%1 in each team</source>
        <translation>%1 in jedem Team</translation>
    </message>
    <message>
        <source>Nobody is the only %1</source>
        <translation>Niemand ist allein mit %1</translation>
    </message>
</context>
<context>
    <name>evensides::ColumnsSection</name>
    <message>
        <source>Give each column the job that is suggested beneath it</source>
        <translation>Jeder Spalte die darunter vorgeschlagene Aufgabe geben</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message numerus="yes">
        <source>Take %n suggestion(s)</source>
        <translation>
            <numerusform>%Ln Vorschlag übernehmen</numerusform>
            <numerusform>%Ln Vorschläge übernehmen</numerusform>
        </translation>
    </message>
    <message>
        <source>Change the job of “%1”</source>
        <translation>Aufgabe von „%1“ ändern</translation>
    </message>
    <message>
        <source>Take the suggested jobs</source>
        <translation>Vorgeschlagene Aufgaben übernehmen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>evensides::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation>Fortschritt des Vergleichs</translation>
    </message>
    <message>
        <source>Export comparison</source>
        <translation>Vergleich exportieren</translation>
    </message>
    <message>
        <source>Charts as PDF…</source>
        <translation>Diagramme als PDF…</translation>
    </message>
    <message>
        <source>Figures as CSV…</source>
        <translation>Zahlen als CSV…</translation>
    </message>
    <message>
        <source>See what a setting changes</source>
        <translation>Sehen Sie, was eine Einstellung bewirkt</translation>
    </message>
    <message>
        <source>Compare forms teams for each value above and shows them side by side.</source>
        <translation>„Vergleichen“ bildet für jeden Wert oben Teams und zeigt sie nebeneinander.</translation>
    </message>
    <message>
        <source>Your own teams stay as they are until you choose others.</source>
        <translation>Ihre eigenen Teams bleiben, wie sie sind, bis Sie andere wählen.</translation>
    </message>
    <message>
        <source>Views of the comparison</source>
        <translation>Ansichten des Vergleichs</translation>
    </message>
    <message>
        <source>Heatmaps</source>
        <translation>Heatmaps</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>Kompromiss</translation>
    </message>
    <message>
        <source>Who moves</source>
        <translation>Wer wechselt</translation>
    </message>
    <message>
        <source>Use these teams</source>
        <translation>Teams übernehmen</translation>
    </message>
    <message>
        <source>Take over the chosen run&apos;s teams and its setting. This can be undone.</source>
        <translation>Teams und Einstellung des gewählten Laufs übernehmen. Das lässt sich rückgängig machen.</translation>
    </message>
    <message>
        <source>Use the teams of %1</source>
        <translation>Teams von %1 übernehmen</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Players, rules or settings have changed since these runs. Compare again to use one.</source>
        <translation>Spieler, Regeln oder Einstellungen haben sich seit diesen Läufen geändert. Vergleichen Sie erneut, um einen zu übernehmen.</translation>
    </message>
    <message>
        <source>These rules cannot all be met:</source>
        <translation>Diese Regeln sind nicht alle zugleich erfüllbar:</translation>
    </message>
    <message>
        <source>Nothing to compare</source>
        <translation>Nichts zu vergleichen</translation>
    </message>
    <message>
        <source>Settings make a difference only for players with ratings or requests.</source>
        <translation>Einstellungen wirken nur bei Spielern mit Bewertungen oder Wünschen.</translation>
    </message>
    <message>
        <source>Show me options</source>
        <translation>Varianten zeigen</translation>
    </message>
    <message>
        <source>A few clearly different teams, from the most even to those with the most friends</source>
        <translation>Einige deutlich verschiedene Einteilungen, von der ausgeglichensten bis zu der mit den meisten Freunden</translation>
    </message>
    <message>
        <source>Looking for options…</source>
        <translation>Varianten werden gesucht…</translation>
    </message>
    <message>
        <source>“Show me options” finds a few, from the most even to those with the most friends.</source>
        <translation>„Varianten zeigen“ findet einige, von der ausgeglichensten bis zu der mit den meisten Freunden.</translation>
    </message>
</context>
<context>
    <name>evensides::ConflictPanel</name>
    <message>
        <source>These cannot all be met</source>
        <translation>Nicht alle zugleich erfüllbar</translation>
    </message>
    <message>
        <source>Give up or change any one of them to end this conflict.</source>
        <translation>Streichen oder ändern Sie eine davon, um diesen Konflikt zu lösen.</translation>
    </message>
    <message>
        <source>Change under Setup</source>
        <translation>Unter „Vorgaben“ ändern</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Ausschalten</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Only for “%1”</source>
        <translation>Nur für „%1“</translation>
    </message>
    <message>
        <source>Switch off “%1”</source>
        <translation>„%1“ ausschalten</translation>
    </message>
</context>
<context>
    <name>evensides::DivisionBox</name>
    <message>
        <source>Division</source>
        <translation>Staffel</translation>
    </message>
    <message>
        <source>The division on show</source>
        <translation>Die gezeigte Staffel</translation>
    </message>
    <message>
        <source>All divisions</source>
        <translation>Alle Staffeln</translation>
    </message>
</context>
<context>
    <name>evensides::DivisionHeading</name>
    <message>
        <source>Another option</source>
        <translation>Andere Variante</translation>
    </message>
    <message>
        <source>Re-form this division</source>
        <translation>Diese Staffel neu bilden</translation>
    </message>
    <message>
        <source>Different teams for %1. The other divisions stay as they are.</source>
        <translation>Andere Teams für %1. Die übrigen Staffeln bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>Forms %1 anew. The other divisions stay as they are.</source>
        <translation>Bildet %1 neu. Die übrigen Staffeln bleiben, wie sie sind.</translation>
    </message>
</context>
<context>
    <name>evensides::DoubtfulNamesModel</name>
    <message>
        <source>Player</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Wrote</source>
        <translation>Schrieb</translation>
    </message>
    <message>
        <source>Best guess</source>
        <translation>Vermutlich</translation>
    </message>
</context>
<context>
    <name>evensides::EmbeddingDialog</name>
    <message>
        <source>Teams are balanced on network strength alone.</source>
        <translation>Die Teams werden nur nach der Netzstärke ausgeglichen.</translation>
    </message>
    <message>
        <source>The network helps to estimate blank ratings.</source>
        <translation>Das Netz hilft, fehlende Bewertungen zu schätzen.</translation>
    </message>
    <message>
        <source>Embedding</source>
        <translation>Einbettung</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>&amp;Train now</source>
        <translation>Jetzt &amp;trainieren</translation>
    </message>
    <message>
        <source>Training the network…</source>
        <translation>Das Netz wird trainiert…</translation>
    </message>
    <message>
        <source>It learns from this roster alone. Nothing leaves the computer.</source>
        <translation>Es lernt nur aus dieser Spielerliste. Nichts verlässt den Computer.</translation>
    </message>
    <message>
        <source>No network is in use</source>
        <translation>Es wird kein Netz verwendet</translation>
    </message>
    <message>
        <source>The network has not learnt this roster yet</source>
        <translation>Das Netz kennt diese Spielerliste noch nicht</translation>
    </message>
    <message>
        <source>Forming teams trains it. Or train it now, to see where it places each player.</source>
        <translation>Beim Bilden der Teams wird es trainiert. Oder trainieren Sie es jetzt, um zu sehen, wo es jeden Spieler einordnet.</translation>
    </message>
    <message>
        <source>It is switched off. Choose GCN or GAT under Advanced.</source>
        <translation>Es ist ausgeschaltet. Wählen Sie GCN oder GAT unter „Erweitert“.</translation>
    </message>
    <message>
        <source>It needs players with ratings.</source>
        <translation>Es braucht Spieler mit Bewertungen.</translation>
    </message>
    <message>
        <source>It learns from requests, and today&apos;s players have none. Add some on the Relationships page.</source>
        <translation>Es lernt aus Wünschen, und die heutigen Spieler haben keine. Tragen Sie welche auf der Seite „Beziehungen“ ein.</translation>
    </message>
    <message>
        <source>Network strength decides only between teams that are otherwise equal.</source>
        <translation>Die Netzstärke entscheidet nur zwischen Teams, die sonst gleich gut sind.</translation>
    </message>
    <message numerus="yes">
        <source>So do %n pair(s) of friends of friends.</source>
        <translation>
            <numerusform>Dasselbe gilt für %Ln Paar von Freunden von Freunden.</numerusform>
            <numerusform>Dasselbe gilt für %Ln Paare von Freunden von Freunden.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::EmbeddingPanel</name>
    <message>
        <source>Ratings</source>
        <translation>Bewertungen</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Wünsche</translation>
    </message>
    <message>
        <source>What the map shows</source>
        <translation>Was die Karte zeigt</translation>
    </message>
    <message>
        <source>&amp;Map of</source>
        <translation>&amp;Karte der</translation>
    </message>
    <message>
        <source>Players by ratings</source>
        <translation>Spieler nach Bewertungen</translation>
    </message>
    <message>
        <source>Close players are rated alike, friends included. Fair teams are spread all over the map.</source>
        <translation>Nahe Spieler sind ähnlich bewertet, Freunde eingerechnet. Faire Teams verteilen sich über die ganze Karte.</translation>
    </message>
    <message>
        <source>Players by requests</source>
        <translation>Spieler nach Wünschen</translation>
    </message>
    <message>
        <source>Close players move in the same circles. Teams that keep friends together form clusters.</source>
        <translation>Nahe Spieler haben denselben Freundeskreis. Teams, die Freunde zusammenhalten, bilden Gruppen.</translation>
    </message>
    <message>
        <source>Select a player to see their friends and both strengths.</source>
        <translation>Wählen Sie einen Spieler, um seine Freunde und beide Stärken zu sehen.</translation>
    </message>
</context>
<context>
    <name>evensides::ExportActions</name>
    <message>
        <source>Export &amp;CSV…</source>
        <translation>&amp;CSV exportieren…</translation>
    </message>
    <message>
        <source>Your own columns and rows, plus each player&apos;s team</source>
        <translation>Ihre eigenen Spalten und Zeilen, dazu das Team jedes Spielers</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Export &amp;workbook…</source>
        <translation>&amp;Arbeitsmappe exportieren…</translation>
    </message>
    <message>
        <source>The roster, the teams and a summary, for Excel</source>
        <translation>Spielerliste, Teams und Übersicht, für Excel</translation>
    </message>
    <message>
        <source>Export organiser&apos;s &amp;report…</source>
        <translation>Trainer&amp;bericht exportieren…</translation>
    </message>
    <message>
        <source>A PDF with ratings, charts, rules and refused requests</source>
        <translation>Ein PDF mit Bewertungen, Diagrammen, Regeln und unerfüllten Wünschen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>Export &amp;families&apos; sheet…</source>
        <translation>&amp;Elternblatt exportieren…</translation>
    </message>
    <message>
        <source>Only names and teams, in alphabetical order</source>
        <translation>Nur Namen und Teams, alphabetisch geordnet</translation>
    </message>
    <message>
        <source>&amp;Print organiser&apos;s report…</source>
        <translation>Trainerbericht &amp;drucken…</translation>
    </message>
    <message>
        <source>With ratings, charts, rules and refused requests</source>
        <translation>Mit Bewertungen, Diagrammen, Regeln und unerfüllten Wünschen</translation>
    </message>
    <message>
        <source>Print families&apos; s&amp;heet…</source>
        <translation>E&amp;lternblatt drucken…</translation>
    </message>
    <message>
        <source>Copy &amp;teams</source>
        <translation>&amp;Teams kopieren</translation>
    </message>
    <message>
        <source>Names and teams as plain text, for a group chat</source>
        <translation>Namen und Teams als reiner Text, für einen Gruppenchat</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>These teams may not be ready.</source>
        <translation>Diese Teams sind vielleicht noch nicht fertig.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Use them anyway</source>
        <translation>Trotzdem verwenden</translation>
    </message>
    <message>
        <source>families</source>
        <extracomment>These become part of a file name.</extracomment>
        <translation>Eltern</translation>
    </message>
    <message>
        <source>report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>teams</source>
        <translation>Teams</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>%1 exportiert.</translation>
    </message>
    <message>
        <source>Copied the teams.</source>
        <translation>Teams kopiert.</translation>
    </message>
</context>
<context>
    <name>evensides::FormatBar</name>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Blatt</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>&amp;Kodierung</translation>
    </message>
    <message>
        <source>Se&amp;parator</source>
        <translation>&amp;Trenner</translation>
    </message>
    <message>
        <source>&amp;Titles in row</source>
        <translation>Titel in &amp;Zeile</translation>
    </message>
    <message>
        <source>&amp;Decimals</source>
        <translation>&amp;Dezimalzeichen</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tab</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Senkrechtstrich</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
</context>
<context>
    <name>evensides::FormingJob</name>
    <message>
        <source>Update teams</source>
        <translation>Teams anpassen</translation>
    </message>
    <message>
        <source>Mix up teams</source>
        <translation>Teams mischen</translation>
    </message>
    <message>
        <source>Another option</source>
        <translation>Andere Variante</translation>
    </message>
    <message>
        <source>Form teams</source>
        <translation>Teams bilden</translation>
    </message>
    <message>
        <source>The search was stopped, because your change affects the teams.</source>
        <translation>Die Suche wurde gestoppt, weil Ihre Änderung die Teams betrifft.</translation>
    </message>
    <message>
        <source>Re-form %1</source>
        <translation>%1 neu bilden</translation>
    </message>
</context>
<context>
    <name>evensides::FriendsSection</name>
    <message>
        <source>Friends</source>
        <translation>Freunde</translation>
    </message>
    <message>
        <source>Ignore requests</source>
        <translation>Ohne Wünsche</translation>
    </message>
    <message>
        <source>Friends first</source>
        <translation>Freunde zuerst</translation>
    </message>
    <message>
        <source>Chemistry: how much requests and friction count against even teams. Rules hold at any setting.</source>
        <translation>Teamchemie: wie viel Wünsche und Reibungen gegenüber ausgeglichenen Teams zählen. Regeln gelten bei jeder Einstellung.</translation>
    </message>
    <message>
        <source>Mutual requests only</source>
        <translation>Nur gegenseitige Wünsche</translation>
    </message>
    <message>
        <source>A request counts only if both players asked for each other.</source>
        <translation>Ein Wunsch zählt nur, wenn beide Spieler einander genannt haben.</translation>
    </message>
    <message>
        <source>The method chosen under Advanced does not weigh requests.</source>
        <translation>Die unter „Erweitert“ gewählte Methode berücksichtigt keine Wünsche.</translation>
    </message>
</context>
<context>
    <name>evensides::GradedSection</name>
    <message>
        <source>Graded teams</source>
        <translation>Abgestufte Teams</translation>
    </message>
    <message>
        <source>Even sides</source>
        <translation>Gleich stark</translation>
    </message>
    <message>
        <source>A, B and C side</source>
        <translation>A-, B- und C-Team</translation>
    </message>
    <message>
        <source>Teams that are unequal on purpose. At the far end the first team has the strongest players, the second the next, and so on.</source>
        <translation>Absichtlich ungleiche Teams. Am Ende der Skala hat das erste Team die stärksten Spieler, das zweite die nächsten und so weiter.</translation>
    </message>
</context>
<context>
    <name>evensides::GraphActions</name>
    <message>
        <source>Change link</source>
        <translation>Beziehung ändern</translation>
    </message>
    <message>
        <source>Add link</source>
        <translation>Neue Beziehung</translation>
    </message>
    <message>
        <source>Move in the graph</source>
        <translation>Im Schaubild verschieben</translation>
    </message>
    <message>
        <source>Add player</source>
        <translation>Neuer Spieler</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n link(s)</source>
        <translation>
            <numerusform>%Ln Beziehung entfernen</numerusform>
            <numerusform>%Ln Beziehungen entfernen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove %n player(s)</source>
        <translation>
            <numerusform>%Ln Spieler entfernen</numerusform>
            <numerusform>%Ln Spieler entfernen</numerusform>
        </translation>
    </message>
    <message>
        <source>Add link…</source>
        <translation>Neue Beziehung…</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Change link…</source>
        <translation>Beziehung ändern…</translation>
    </message>
    <message>
        <source>Edit player</source>
        <translation>Spieler bearbeiten</translation>
    </message>
</context>
<context>
    <name>evensides::GraphGestures</name>
    <message>
        <source>Drop on another player to change the link.</source>
        <translation>Auf einem anderen Spieler ablegen, um die Beziehung zu ändern.</translation>
    </message>
    <message>
        <source>Drop on a player to link them.</source>
        <translation>Auf einem Spieler ablegen, um beide zu verbinden.</translation>
    </message>
    <message>
        <source>Drop on a player to link them, or on a free spot to move there.</source>
        <translation>Zum Verbinden auf einem Spieler ablegen, zum Verschieben auf einer freien Stelle.</translation>
    </message>
</context>
<context>
    <name>evensides::GraphLegend</name>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Request not met (%L1)</source>
        <translation>Wunsch unerfüllt (%L1)</translation>
    </message>
    <message>
        <source>Size is strength</source>
        <translation>Größe zeigt Stärke</translation>
    </message>
    <message>
        <source>Colour is team</source>
        <translation>Farbe zeigt Team</translation>
    </message>
</context>
<context>
    <name>evensides::GraphView</name>
    <message>
        <source>Relationships graph</source>
        <translation>Schaubild der Beziehungen</translation>
    </message>
    <message>
        <source>The table of links shows the same, and can be edited by keyboard.</source>
        <translation>Die Tabelle der Beziehungen zeigt dasselbe und lässt sich per Tastatur bearbeiten.</translation>
    </message>
    <message>
        <source>Tidy up the graph</source>
        <translation>Schaubild ordnen</translation>
    </message>
    <message>
        <source>Arranging the players…</source>
        <translation>Spieler werden angeordnet…</translation>
    </message>
    <message>
        <source>No players yet. Double-click to add one.</source>
        <translation>Noch keine Spieler. Ein Doppelklick fügt einen hinzu.</translation>
    </message>
</context>
<context>
    <name>evensides::ImportDialog</name>
    <message>
        <source>Import: %1</source>
        <translation>Import: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation>
            <numerusform>%Ln Spieler</numerusform>
            <numerusform>%Ln Spieler</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n skill(s)</source>
        <translation>
            <numerusform>%Ln Fähigkeit</numerusform>
            <numerusform>%Ln Fähigkeiten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n relationship(s)</source>
        <translation>
            <numerusform>%Ln Beziehung</numerusform>
            <numerusform>%Ln Beziehungen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s)</source>
        <translation>
            <numerusform>%Ln Team</numerusform>
            <numerusform>%Ln Teams</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::JobList</name>
    <message>
        <source>These rules come from the roster. Change them under Columns in the Setup panel.</source>
        <translation>Diese Regeln stammen aus der Spielerliste. Ändern Sie sie in den Vorgaben unter „Spalten“.</translation>
    </message>
    <message>
        <source>Met</source>
        <translation>Erfüllt</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>Verletzt</translation>
    </message>
</context>
<context>
    <name>evensides::KeepTeamsAction</name>
    <message>
        <source>Keep these teams</source>
        <translation>Diese Teams behalten</translation>
    </message>
    <message>
        <source>Kept as round %1.</source>
        <translation>Als Runde %1 behalten.</translation>
    </message>
    <message>
        <source>Add them to the season as today’s round, so that new teams avoid these pairs</source>
        <translation>Als heutige Runde in die Saison aufnehmen, damit neue Teams diese Paare vermeiden</translation>
    </message>
    <message>
        <source>Keep these &amp;teams</source>
        <translation>Diese &amp;Teams behalten</translation>
    </message>
    <message>
        <source>Update kep&amp;t round %1</source>
        <translation>Behal&amp;tene Runde %1 aktualisieren</translation>
    </message>
    <message>
        <source>Kep&amp;t as round %1</source>
        <translation>Als Runde %1 behal&amp;ten</translation>
    </message>
</context>
<context>
    <name>evensides::LikelyLinksMenu</name>
    <message numerus="yes">
        <source>%1 and %2: %n friend(s) in common</source>
        <translation>
            <numerusform>%1 und %2: %Ln gemeinsamer Freund</numerusform>
            <numerusform>%1 und %2: %Ln gemeinsame Freunde</numerusform>
        </translation>
    </message>
    <message>
        <source>No likely links were found</source>
        <translation>Keine wahrscheinlichen Beziehungen gefunden</translation>
    </message>
</context>
<context>
    <name>evensides::MainWindow</name>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Export</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Als %1 gespeichert.</translation>
    </message>
    <message>
        <source>The language changes at the next start, so that this run or comparison is not lost.</source>
        <translation>Die Sprache wechselt beim nächsten Start, damit dieser Lauf oder Vergleich nicht verloren geht.</translation>
    </message>
    <message>
        <source>Teams are still being formed.</source>
        <translation>Die Teams werden noch gebildet.</translation>
    </message>
    <message>
        <source>A comparison is still running.</source>
        <translation>Ein Vergleich läuft noch.</translation>
    </message>
    <message>
        <source>If you go on, the search is lost. To keep what it has found, cancel and press Stop.</source>
        <translation>Wenn Sie fortfahren, geht die Suche verloren. Um das Gefundene zu behalten, brechen Sie ab und drücken Sie „Stopp“.</translation>
    </message>
    <message>
        <source>Give it up</source>
        <translation>Aufgeben</translation>
    </message>
    <message>
        <source>The LP model is still being exported.</source>
        <translation>Das LP-Modell wird noch exportiert.</translation>
    </message>
    <message>
        <source>If you go on, it may not be written.</source>
        <translation>Wenn Sie fortfahren, wird es vielleicht nicht geschrieben.</translation>
    </message>
</context>
<context>
    <name>evensides::MessageBar</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Close this message</source>
        <translation>Diese Meldung schließen</translation>
    </message>
</context>
<context>
    <name>evensides::ModelExport</name>
    <message>
        <source>Export LP model</source>
        <translation>LP-Modell exportieren</translation>
    </message>
    <message>
        <source>LP models</source>
        <translation>LP-Modelle</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Nach %1 exportiert.</translation>
    </message>
</context>
<context>
    <name>evensides::MovesView</name>
    <message>
        <source>Starting from</source>
        <translation>Ausgehend von</translation>
    </message>
    <message>
        <source>Players who change teams</source>
        <translation>Spieler, die das Team wechseln</translation>
    </message>
    <message>
        <source>This takes two sets of teams.</source>
        <translation>Dafür braucht es zwei Einteilungen.</translation>
    </message>
    <message>
        <source>Nobody moves: %1 has the same teams.</source>
        <translation>Niemand wechselt: %1 hat die gleichen Teams.</translation>
    </message>
    <message numerus="yes">
        <source>%1 moves %n player(s).</source>
        <translation>
            <numerusform>Bei %1 wechselt %Ln Spieler.</numerusform>
            <numerusform>Bei %1 wechseln %Ln Spieler.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 moves %n player(s) in %2.</source>
        <translation>
            <numerusform>%1 verschiebt %Ln Spieler in %2.</numerusform>
            <numerusform>%1 verschiebt %Ln Spieler in %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::NameReviewDialog</name>
    <message>
        <source>&amp;Link</source>
        <translation>&amp;Zuordnen</translation>
    </message>
    <message>
        <source>&amp;Not in the roster</source>
        <translation>&amp;Nicht in der Liste</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>Review names</source>
        <translation>Namen prüfen</translation>
    </message>
    <message>
        <source>Names to review</source>
        <translation>Zu prüfende Namen</translation>
    </message>
    <message>
        <source>Find another player</source>
        <translation>Anderen Spieler suchen</translation>
    </message>
    <message>
        <source>Players who may be meant</source>
        <translation>Spieler, die gemeint sein könnten</translation>
    </message>
    <message>
        <source>Only linked names count. You can close this list and finish it later.</source>
        <translation>Nur zugeordnete Namen zählen. Sie können diese Liste schließen und später weitermachen.</translation>
    </message>
    <message>
        <source>All names are settled</source>
        <translation>Alle Namen sind geklärt</translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) to review</source>
        <translation>
            <numerusform>%Ln Name zu prüfen</numerusform>
            <numerusform>%Ln Namen zu prüfen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&amp;Also for %n other(s) who wrote this</source>
        <translation>
            <numerusform>&amp;Auch für %Ln weitere Person, die das schrieb</numerusform>
            <numerusform>&amp;Auch für %Ln weitere, die das schrieben</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 asks for “%2”. Who is meant?</source>
        <translation>%1 wünscht sich „%2“. Wer ist gemeint?</translation>
    </message>
    <message>
        <source>%1 wants to avoid “%2”. Who is meant?</source>
        <translation>%1 möchte „%2“ meiden. Wer ist gemeint?</translation>
    </message>
    <message>
        <source>Link a name</source>
        <translation>Namen zuordnen</translation>
    </message>
    <message>
        <source>Dismiss a name</source>
        <translation>Namen verwerfen</translation>
    </message>
    <message>
        <source>%1 (same circle of friends)</source>
        <translation>%1 (gleicher Freundeskreis)</translation>
    </message>
</context>
<context>
    <name>evensides::NoteList</name>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
</context>
<context>
    <name>evensides::OfferList</name>
    <message>
        <source>Find these players</source>
        <translation>Diese Spieler suchen</translation>
    </message>
    <message>
        <source>Fewer</source>
        <translation>Weniger</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%Ln weitere</numerusform>
            <numerusform>%Ln weitere</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::PageTabs</name>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Relationships</source>
        <translation>Beziehungen</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>Teams</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>Saison</translation>
    </message>
</context>
<context>
    <name>evensides::PlanJob</name>
    <message>
        <source>Planning was stopped, because your change affects the teams.</source>
        <translation>Die Planung wurde gestoppt, weil Ihre Änderung die Teams betrifft.</translation>
    </message>
    <message>
        <source>The rules cannot all be met. The Rules page shows which ones are in conflict.</source>
        <translation>Die Regeln sind nicht alle zugleich erfüllbar. Die Seite „Regeln“ zeigt, welche im Konflikt stehen.</translation>
    </message>
    <message>
        <source>Stopped before every round had legal teams.</source>
        <translation>Gestoppt, bevor jede Runde regelgerechte Teams hatte.</translation>
    </message>
    <message>
        <source>No legal teams were found in time, though there may be some.</source>
        <translation>In der Zeit wurden keine regelgerechten Teams gefunden, es kann aber welche geben.</translation>
    </message>
    <message numerus="yes">
        <source>Plan %n round(s)</source>
        <translation>
            <numerusform>%Ln Runde planen</numerusform>
            <numerusform>%Ln Runden planen</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped early. This is the best plan until then.</source>
        <translation>Vorzeitig gestoppt. Dies ist der bis dahin beste Plan.</translation>
    </message>
</context>
<context>
    <name>evensides::PlayerChoiceModel</name>
    <message>
        <source>Not playing today</source>
        <translation>Heute nicht dabei</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>evensides::PlayerEditor</name>
    <message>
        <source>Plays</source>
        <translation>Dabei</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Plays today</source>
        <translation>Heute dabei</translation>
    </message>
    <message>
        <source>Remove player</source>
        <translation>Spieler entfernen</translation>
    </message>
    <message>
        <source>Change who plays</source>
        <translation>Teilnahme ändern</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Edit player</source>
        <translation>Spieler bearbeiten</translation>
    </message>
</context>
<context>
    <name>evensides::PlayerMap</name>
    <message>
        <source>Map of the players</source>
        <translation>Karte der Spieler</translation>
    </message>
    <message>
        <source>Component %1 (%2% of the variance)</source>
        <translation>Komponente %1 (%2 % der Varianz)</translation>
    </message>
</context>
<context>
    <name>evensides::PlayerPicker</name>
    <message>
        <source>Type a name, then press Enter</source>
        <translation>Namen eingeben, dann Enter drücken</translation>
    </message>
    <message>
        <source>Find a player</source>
        <translation>Spieler suchen</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>Spieler</translation>
    </message>
</context>
<context>
    <name>evensides::PlayersModel</name>
    <message>
        <source>Type a name…</source>
        <translation>Namen eingeben…</translation>
    </message>
    <message>
        <source>today</source>
        <translation>heute</translation>
    </message>
    <message>
        <source>Only ticked players get a team. Space ticks or unticks the selected players.</source>
        <translation>Nur Spieler mit Haken kommen in ein Team. Die Leertaste setzt oder entfernt den Haken der gewählten Spieler.</translation>
    </message>
    <message>
        <source>%1, from worst to best: %2</source>
        <translation>%1, von schwach nach stark: %2</translation>
    </message>
    <message>
        <source>Worked out from the ratings and the skill weights.</source>
        <translation>Berechnet aus den Bewertungen und den Gewichten der Fähigkeiten.</translation>
    </message>
    <message>
        <source>Who the player would like to be with. Separate names with “;”.</source>
        <translation>Mit wem der Spieler zusammen sein möchte. Trennen Sie Namen mit „;“.</translation>
    </message>
    <message>
        <source>Who the player would rather not be with. Separate names with “;”.</source>
        <translation>Mit wem der Spieler lieber nicht zusammen wäre. Trennen Sie Namen mit „;“.</translation>
    </message>
    <message>
        <source>Change who plays</source>
        <translation>Teilnahme ändern</translation>
    </message>
    <message>
        <source>Add player</source>
        <translation>Neuer Spieler</translation>
    </message>
    <message>
        <source>Edit player</source>
        <translation>Spieler bearbeiten</translation>
    </message>
</context>
<context>
    <name>evensides::PlayersPage</name>
    <message>
        <source>Search players</source>
        <translation>Spieler suchen</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Type a name, Tab to each rating, and Enter for the next player. Or paste from a spreadsheet.</source>
        <translation>Namen eingeben, mit Tab zu jeder Bewertung, mit Enter zum nächsten Spieler. Oder aus einer Tabelle einfügen.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln player(s).</source>
        <translation>
            <numerusform>%Ln Spieler.</numerusform>
            <numerusform>%Ln Spieler.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln not playing today.</source>
        <translation>
            <numerusform>%Ln heute nicht dabei.</numerusform>
            <numerusform>%Ln heute nicht dabei.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln found.</source>
        <translation>
            <numerusform>%Ln gefunden.</numerusform>
            <numerusform>%Ln gefunden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a skill to balance the teams by.</source>
        <translation>Legen Sie eine Fähigkeit an, nach der die Teams ausgeglichen werden.</translation>
    </message>
    <message>
        <source>Ratings in italics are estimates for blanks.</source>
        <translation>Kursive Bewertungen sind Schätzungen für leere Felder.</translation>
    </message>
    <message>
        <source>Paste who is coming</source>
        <translation>Teilnehmer einfügen</translation>
    </message>
</context>
<context>
    <name>evensides::PlayersTable</name>
    <message>
        <source>Players</source>
        <translation>Spieler</translation>
    </message>
</context>
<context>
    <name>evensides::PreviewModel</name>
    <message>
        <source>Skill, %1 to %2</source>
        <translation>Fähigkeit, %1 bis %2</translation>
    </message>
    <message>
        <source>Skill, in words</source>
        <translation>Fähigkeit, in Worten</translation>
    </message>
    <message>
        <source>%1, lower is better</source>
        <translation>%1, niedriger ist besser</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
</context>
<context>
    <name>evensides::PreviewTable</name>
    <message>
        <source>The file&apos;s rows</source>
        <translation>Die Zeilen der Datei</translation>
    </message>
</context>
<context>
    <name>evensides::ProjectFiles</name>
    <message>
        <source>Spreadsheets</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>The project could not be opened.</source>
        <translation>Das Projekt konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Rosters and projects</source>
        <translation>Spielerlisten und Projekte</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>There is nothing to paste.</source>
        <translation>Es gibt nichts zum Einfügen.</translation>
    </message>
    <message>
        <source>Select the players in your spreadsheet, with the row of titles, and copy them first.</source>
        <translation>Markieren Sie zuerst die Spieler samt Titelzeile in Ihrer Tabelle und kopieren Sie sie.</translation>
    </message>
    <message>
        <source>Pasted roster</source>
        <translation>Eingefügte Spielerliste</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Update from file</source>
        <translation>Aus Datei aktualisieren</translation>
    </message>
    <message>
        <source>Import relationships</source>
        <translation>Beziehungen importieren</translation>
    </message>
    <message>
        <source>“%1” has changed since you opened it.</source>
        <translation>„%1“ wurde geändert, seit Sie die Datei geöffnet haben.</translation>
    </message>
    <message>
        <source>Saving replaces those changes. To keep both versions, cancel and use Save as.</source>
        <translation>Speichern ersetzt diese Änderungen. Um beide Fassungen zu behalten, brechen Sie ab und wählen Sie „Speichern unter“.</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Evensides projects</source>
        <translation>Evensides-Projekte</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open, and any older file is unchanged.</source>
        <translation>Das Projekt wurde nicht gespeichert. Ihre Arbeit ist noch geöffnet, und eine ältere Datei bleibt unverändert.</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <translation>Woanders speichern…</translation>
    </message>
    <message>
        <source>Saving the project…</source>
        <translation>Projekt wird gespeichert…</translation>
    </message>
    <message>
        <source>Opening the project…</source>
        <translation>Projekt wird geöffnet…</translation>
    </message>
    <message>
        <source>Import results</source>
        <translation>Ergebnisse importieren</translation>
    </message>
</context>
<context>
    <name>evensides::QuestionList</name>
    <message>
        <source>Questions about the file</source>
        <translation>Fragen zur Datei</translation>
    </message>
    <message>
        <source>Next question (%1 of %2)</source>
        <translation>Nächste Frage (%1 von %2)</translation>
    </message>
</context>
<context>
    <name>evensides::RecoveryBar</name>
    <message>
        <source>Evensides closed before “%1” was saved. Your work up to %2 was kept.</source>
        <translation>Evensides wurde beendet, bevor „%1“ gespeichert war. Ihre Arbeit bis %2 ist erhalten.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Discard the unsaved work on “%1”?</source>
        <translation>Die ungespeicherte Arbeit an „%1“ verwerfen?</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>Das lässt sich nicht rückgängig machen.</translation>
    </message>
</context>
<context>
    <name>evensides::RelationshipsPage</name>
    <message>
        <source>Drag a player onto another to link them, or to a free spot to move them. Shift-drag selects several.</source>
        <translation>Ziehen Sie einen Spieler zum Verbinden auf einen anderen, zum Verschieben auf eine freie Stelle. Umschalt+Ziehen wählt mehrere.</translation>
    </message>
    <message>
        <source>Find a player</source>
        <translation>Spieler suchen</translation>
    </message>
    <message>
        <source>Add player</source>
        <translation>Neuer Spieler</translation>
    </message>
    <message>
        <source>Drag adds</source>
        <translation>Ziehen ergibt</translation>
    </message>
    <message>
        <source>Group by team</source>
        <translation>Nach Team ordnen</translation>
    </message>
    <message>
        <source>Once there are teams, shows which requests they cut.</source>
        <translation>Zeigt, welche Wünsche unerfüllt bleiben, sobald es Teams gibt.</translation>
    </message>
    <message>
        <source>Tidy up the graph</source>
        <translation>Schaubild ordnen</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Show everyone</source>
        <translation>Alle zeigen</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
</context>
<context>
    <name>evensides::RequestModel</name>
    <message>
        <source>No single swap can grant this.</source>
        <translation>Kein einzelner Tausch kann das erfüllen.</translation>
    </message>
    <message>
        <source>%1 and %2 asked for each other</source>
        <translation>%1 und %2 wünschen sich gegenseitig</translation>
    </message>
    <message>
        <source>%1 asked for %2</source>
        <translation>%1 wünscht sich %2</translation>
    </message>
    <message>
        <source>Not counted: they are in %1 and %2.</source>
        <translation>Zählt nicht: Sie sind in %1 und %2.</translation>
    </message>
</context>
<context>
    <name>evensides::RequestPanel</name>
    <message>
        <source>Every request is granted.</source>
        <translation>Alle Wünsche sind erfüllt.</translation>
    </message>
    <message>
        <source>Grant with this swap</source>
        <translation>Mit diesem Tausch erfüllen</translation>
    </message>
    <message>
        <source>Refused requests</source>
        <translation>Unerfüllte Wünsche</translation>
    </message>
    <message numerus="yes">
        <source>No teams can grant a request across divisions. The list ends with %n such request(s).</source>
        <translation>
            <numerusform>Wünsche über Staffeln hinweg sind nicht erfüllbar. Am Ende der Liste steht %Ln solcher Wunsch.</numerusform>
            <numerusform>Wünsche über Staffeln hinweg sind nicht erfüllbar. Am Ende der Liste stehen %Ln solche Wünsche.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::ResultsModel</name>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Games</source>
        <translation>Spiele</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>Eingegeben</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>With results</source>
        <translation>Mit Ergebnissen</translation>
    </message>
    <message>
        <source>Give or take</source>
        <translation>Plus/minus</translation>
    </message>
    <message>
        <source>The average of the ratings on the Players page, which results never change</source>
        <translation>Der Schnitt der Bewertungen auf der Seite „Spieler“, die Ergebnisse nie ändern</translation>
    </message>
    <message>
        <source>The true rating is within this much about two times in three</source>
        <translation>Die wahre Bewertung liegt in etwa zwei von drei Fällen in diesem Bereich</translation>
    </message>
</context>
<context>
    <name>evensides::ResultsPanel</name>
    <message>
        <source>Ratings follow results</source>
        <translation>Bewertungen folgen den Ergebnissen</translation>
    </message>
    <message>
        <source>Remove imported games</source>
        <translation>Importierte Spiele entfernen</translation>
    </message>
    <message>
        <source>Import results…</source>
        <translation>Ergebnisse importieren…</translation>
    </message>
    <message>
        <source>Add the games of a spreadsheet with the columns Date, Team A, Team B, Score A and Score B</source>
        <translation>Die Spiele einer Tabelle mit den Spalten Datum, Team A, Team B, Punkte A und Punkte B hinzufügen</translation>
    </message>
    <message>
        <source>Form teams by the ratings with results, and not by those that you typed</source>
        <translation>Teams nach den Bewertungen mit Ergebnissen bilden, nicht nach den eingegebenen</translation>
    </message>
    <message>
        <source>Ratings with results</source>
        <translation>Bewertungen mit Ergebnissen</translation>
    </message>
    <message>
        <source>Type the scores of a kept round, or import a log of games. The ratings that you typed stay as they are.</source>
        <translation>Geben Sie die Ergebnisse einer behaltenen Runde ein oder importieren Sie eine Liste von Spielen. Ihre eingegebenen Bewertungen bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>Working through the results…</source>
        <translation>Ergebnisse werden ausgewertet…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln result(s).</source>
        <translation>
            <numerusform>%Ln Ergebnis.</numerusform>
            <numerusform>%Ln Ergebnisse.</numerusform>
        </translation>
    </message>
    <message>
        <source>Teams are formed by the typed ratings alone.</source>
        <translation>Teams werden nur nach den eingegebenen Bewertungen gebildet.</translation>
    </message>
</context>
<context>
    <name>evensides::RoundsExportMenu</name>
    <message>
        <source>&amp;PDF…</source>
        <translation>&amp;PDF…</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>&amp;Workbook…</source>
        <translation>&amp;Arbeitsmappe…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>CSV by &amp;round…</source>
        <translation>CSV nach &amp;Runde…</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>CSV by p&amp;layer…</source>
        <translation>CSV nach &amp;Spieler…</translation>
    </message>
    <message>
        <source>&amp;Copy as text</source>
        <translation>Als Text &amp;kopieren</translation>
    </message>
    <message>
        <source>Copied the rounds.</source>
        <translation>Runden kopiert.</translation>
    </message>
    <message>
        <source>Rounds</source>
        <extracomment>These become part of a file name.</extracomment>
        <translation>Runden</translation>
    </message>
    <message>
        <source>Rounds by player</source>
        <translation>Runden nach Spieler</translation>
    </message>
    <message>
        <source>Export rounds</source>
        <translation>Runden exportieren</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>%1 exportiert.</translation>
    </message>
</context>
<context>
    <name>evensides::RoundsView</name>
    <message>
        <source>Score</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Type…</source>
        <translation>Eingeben…</translation>
    </message>
    <message>
        <source>Play this round</source>
        <translation>Diese Runde spielen</translation>
    </message>
    <message>
        <source>Remove round</source>
        <translation>Runde entfernen</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Runden</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Kein Datum</translation>
    </message>
    <message>
        <source>Put these teams on the Teams page, and keep them as today’s round</source>
        <translation>Diese Teams auf die Seite „Teams“ übernehmen und als heutige Runde behalten</translation>
    </message>
    <message>
        <source>Teams of the round</source>
        <translation>Teams der Runde</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>Team</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>planned</source>
        <translation>geplant</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>No rounds yet</source>
        <translation>Noch keine Runden</translation>
    </message>
    <message>
        <source>Enter a score</source>
        <translation>Ergebnis eingeben</translation>
    </message>
    <message>
        <source>Play a round</source>
        <translation>Runde spielen</translation>
    </message>
    <message>
        <source>Remove a round</source>
        <translation>Runde entfernen</translation>
    </message>
    <message>
        <source>Change a round’s date</source>
        <translation>Datum einer Runde ändern</translation>
    </message>
</context>
<context>
    <name>evensides::RuleDialog</name>
    <message>
        <source>Edit rule</source>
        <translation>Regel bearbeiten</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>Neue Regel</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Add rule</source>
        <translation>Regel anlegen</translation>
    </message>
    <message>
        <source>This cannot be met as things stand. %1</source>
        <translation>Das ist derzeit nicht erfüllbar. %1</translation>
    </message>
</context>
<context>
    <name>evensides::RuleForm</name>
    <message>
        <source>A team’s total is the sum of its players’ strengths. An average team has %1.</source>
        <translation>Die Summe eines Teams ist die Stärke all seiner Spieler zusammen. Ein durchschnittliches Team hat %1.</translation>
    </message>
    <message>
        <source>&amp;Rule</source>
        <translation>&amp;Regel</translation>
    </message>
    <message>
        <source>&amp;Who</source>
        <translation>&amp;Wer</translation>
    </message>
    <message>
        <source>&amp;Team</source>
        <translation>&amp;Team</translation>
    </message>
    <message>
        <source>&amp;Teams</source>
        <translation>&amp;Teams</translation>
    </message>
    <message>
        <source>&amp;Column</source>
        <translation>&amp;Spalte</translation>
    </message>
    <message>
        <source>&amp;Value</source>
        <translation>W&amp;ert</translation>
    </message>
    <message>
        <source>At &amp;least</source>
        <translation>&amp;Mindestens</translation>
    </message>
    <message>
        <source>At &amp;most</source>
        <translation>&amp;Höchstens</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Unbegrenzt</translation>
    </message>
    <message>
        <source>Each team</source>
        <translation>Jedes Team</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n player(s))</source>
        <translation>
            <numerusform>%1 (%Ln Spieler)</numerusform>
            <numerusform>%1 (%Ln Spieler)</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not a number of 0 or more.</source>
        <translation>„%1“ ist keine Zahl ab 0.</translation>
    </message>
</context>
<context>
    <name>evensides::RuleListModel</name>
    <message numerus="yes">
        <source>%n rule(s).</source>
        <translation>
            <numerusform>%Ln Regel.</numerusform>
            <numerusform>%Ln Regeln.</numerusform>
        </translation>
    </message>
    <message>
        <source>All met.</source>
        <translation>Alle erfüllt.</translation>
    </message>
    <message numerus="yes">
        <source>%n broken.</source>
        <translation>
            <numerusform>%Ln verletzt.</numerusform>
            <numerusform>%Ln verletzt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n in conflict.</source>
        <translation>
            <numerusform>%Ln im Konflikt.</numerusform>
            <numerusform>%Ln im Konflikt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n switched off.</source>
        <translation>
            <numerusform>%Ln ausgeschaltet.</numerusform>
            <numerusform>%Ln ausgeschaltet.</numerusform>
        </translation>
    </message>
    <message>
        <source>Met</source>
        <translation>Erfüllt</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>Verletzt</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>In conflict</source>
        <translation>Im Konflikt</translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation>Noch keine Teams</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Switch rule on</source>
        <translation>Regel einschalten</translation>
    </message>
    <message>
        <source>Switch rule off</source>
        <translation>Regel ausschalten</translation>
    </message>
</context>
<context>
    <name>evensides::RulesPage</name>
    <message>
        <source>Form teams</source>
        <translation>Teams bilden</translation>
    </message>
    <message>
        <source>No rules yet</source>
        <translation>Noch keine Regeln</translation>
    </message>
    <message>
        <source>A rule always holds, even where it costs some fairness: siblings on one team, a goalkeeper for everyone, a coach’s child on the coach’s team.</source>
        <translation>Eine Regel gilt immer, auch wenn sie etwas Fairness kostet: Geschwister in einem Team, ein Torwart für jedes Team, das Trainerkind im Team des Trainers.</translation>
    </message>
    <message>
        <source>That conflict is out of the way.</source>
        <translation>Dieser Konflikt ist gelöst.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Switch on or off</source>
        <translation>Ein-/ausschalten</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Add a rule…</source>
        <translation>Neue Regel…</translation>
    </message>
    <message>
        <source>Spread “%1” evenly</source>
        <translation>„%1“ gleichmäßig verteilen</translation>
    </message>
    <message>
        <source>Add rule</source>
        <translation>Regel anlegen</translation>
    </message>
    <message>
        <source>Keep players together…</source>
        <translation>Spieler zusammenhalten…</translation>
    </message>
    <message>
        <source>Keep players apart…</source>
        <translation>Spieler trennen…</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n rule(s)</source>
        <translation>
            <numerusform>%Ln Regel entfernen</numerusform>
            <numerusform>%Ln Regeln entfernen</numerusform>
        </translation>
    </message>
    <message>
        <source>No rules of your own yet</source>
        <translation>Noch keine eigenen Regeln</translation>
    </message>
</context>
<context>
    <name>evensides::RunStatus</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Startet…</translation>
    </message>
    <message>
        <source>Learning who knows whom…</source>
        <translation>Lernt, wer wen kennt…</translation>
    </message>
    <message>
        <source>Checking for anything better…</source>
        <translation>Prüft, ob es besser geht…</translation>
    </message>
    <message>
        <source>Searching for fair teams…</source>
        <translation>Sucht faire Teams…</translation>
    </message>
</context>
<context>
    <name>evensides::RunStrip</name>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Forming teams…</source>
        <translation>Teams werden gebildet…</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>evensides::SeasonPage</name>
    <message>
        <source>Plan rounds…</source>
        <translation>Runden planen…</translation>
    </message>
    <message>
        <source>Export rounds</source>
        <translation>Runden exportieren</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far</source>
        <translation>Stoppen und den bisher besten Plan behalten</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Planung</translation>
    </message>
    <message>
        <source>Names and teams of the planned rounds, or of the kept ones if none is planned</source>
        <translation>Namen und Teams der geplanten Runden, oder der behaltenen, wenn keine geplant ist</translation>
    </message>
    <message>
        <source>Team-mates</source>
        <translation>Mitspieler</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Runden</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Views of the season</source>
        <translation>Ansichten der Saison</translation>
    </message>
    <message numerus="yes">
        <source>%n round(s) kept.</source>
        <translation>
            <numerusform>%Ln Runde behalten.</numerusform>
            <numerusform>%Ln Runden behalten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n round(s) planned.</source>
        <translation>
            <numerusform>%Ln Runde geplant.</numerusform>
            <numerusform>%Ln Runden geplant.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n game(s) imported.</source>
        <translation>
            <numerusform>%Ln Spiel importiert.</numerusform>
            <numerusform>%Ln Spiele importiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>Planung läuft…</translation>
    </message>
    <message>
        <source>New teams avoid the pairs of the kept rounds, the latest most.</source>
        <translation>Neue Teams vermeiden die Paare der behaltenen Runden, vor allem der letzten.</translation>
    </message>
</context>
<context>
    <name>evensides::SetupPanel</name>
    <message>
        <source>Setup</source>
        <translation>Vorgaben</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
</context>
<context>
    <name>evensides::SheetActions</name>
    <message>
        <source>Add player</source>
        <translation>Neuer Spieler</translation>
    </message>
    <message>
        <source>Remove players</source>
        <translation>Spieler entfernen</translation>
    </message>
    <message>
        <source>Add skill or column…</source>
        <translation>Neue Fähigkeit/Spalte…</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Ausschneiden</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Tick or untick for today</source>
        <translation>Für heute an- oder abmelden</translation>
    </message>
    <message>
        <source>Sort by %1, lowest first</source>
        <translation>Nach %1 aufsteigend sortieren</translation>
    </message>
    <message>
        <source>Sort by %1, highest first</source>
        <translation>Nach %1 absteigend sortieren</translation>
    </message>
    <message>
        <source>Original order</source>
        <translation>Ursprüngliche Reihenfolge</translation>
    </message>
    <message>
        <source>Name and scale of %1…</source>
        <translation>Name und Skala von %1…</translation>
    </message>
    <message>
        <source>Edit column %1…</source>
        <translation>Spalte %1 bearbeiten…</translation>
    </message>
    <message>
        <source>Remove column %1</source>
        <translation>Spalte %1 entfernen</translation>
    </message>
    <message>
        <source>There is no column for “%1”. Add one first.</source>
        <translation>Für „%1“ gibt es keine Spalte. Legen Sie zuerst eine an.</translation>
    </message>
    <message>
        <source>Nothing was pasted. Row %1, column %2 of what you copied: %3</source>
        <translation>Es wurde nichts eingefügt. Zeile %1, Spalte %2 des Kopierten: %3</translation>
    </message>
    <message>
        <source>A player needs a name. To remove the player, press %1.</source>
        <translation>Ein Spieler braucht einen Namen. Um den Spieler zu entfernen, drücken Sie %1.</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Zellen leeren</translation>
    </message>
    <message>
        <source>Change who plays</source>
        <translation>Teilnahme ändern</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n player(s)</source>
        <translation>
            <numerusform>%Ln Spieler entfernen</numerusform>
            <numerusform>%Ln Spieler entfernen</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove column</source>
        <translation>Spalte entfernen</translation>
    </message>
</context>
<context>
    <name>evensides::SizesSection</name>
    <message>
        <source>How teams are sized</source>
        <translation>Wie die Teamgröße bestimmt wird</translation>
    </message>
    <message>
        <source>Number of teams</source>
        <translation>Zahl der Teams</translation>
    </message>
    <message>
        <source>Largest team size</source>
        <translation>Max. Teamgröße</translation>
    </message>
    <message>
        <source>Exact sizes</source>
        <translation>Genaue Größen</translation>
    </message>
    <message>
        <source>When sizes differ</source>
        <translation>Bei ungleicher Größe</translation>
    </message>
    <message>
        <source>Level the averages</source>
        <translation>Schnitt angleichen</translation>
    </message>
    <message>
        <source>Level the totals</source>
        <translation>Summen angleichen</translation>
    </message>
    <message>
        <source>Averages suit teams with substitutes. Totals give a smaller team the stronger players, which suits games where everyone plays at once.</source>
        <translation>Der Schnitt passt für Teams mit Auswechselspielern. Summen geben einem kleineren Team die stärkeren Spieler; das passt, wenn alle zugleich spielen.</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>Teams</translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1 to %2.</source>
        <translation>
            <numerusform>%Ln Team zu %1 bis %2.</numerusform>
            <numerusform>%Ln Teams zu je %1 bis %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1.</source>
        <translation>
            <numerusform>%Ln Team zu %1.</numerusform>
            <numerusform>%Ln Teams zu je %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) today.</source>
        <translation>
            <numerusform>Heute %Ln Spieler.</numerusform>
            <numerusform>Heute %Ln Spieler.</numerusform>
        </translation>
    </message>
    <message>
        <source>No players yet.</source>
        <translation>Noch keine Spieler.</translation>
    </message>
    <message numerus="yes">
        <source>The bench has %n player(s).</source>
        <translation>
            <numerusform>Auf der Bank sitzt %Ln Spieler.</numerusform>
            <numerusform>Auf der Bank sitzen %Ln Spieler.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Names…</source>
        <translation>Namen…</translation>
    </message>
    <message>
        <source>Name the teams before they are formed</source>
        <translation>Die Teams benennen, bevor sie gebildet werden</translation>
    </message>
    <message>
        <source>The rest sit out</source>
        <translation>Der Rest setzt aus</translation>
    </message>
    <message>
        <source>Players beyond these sizes go on a bench, and take turns from round to round. With divisions, each has these sizes.</source>
        <translation>Spieler über diese Größen hinaus kommen auf die Bank und wechseln sich von Runde zu Runde ab. Bei Staffeln hat jede diese Größen.</translation>
    </message>
    <message>
        <source>Teams per division</source>
        <translation>Teams je Staffel</translation>
    </message>
    <message numerus="yes">
        <source>%n more division(s).</source>
        <translation>
            <numerusform>%Ln weitere Staffel.</numerusform>
            <numerusform>%Ln weitere Staffeln.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::StartScreen</name>
    <message>
        <source>Open a file</source>
        <translation>Datei öffnen</translation>
    </message>
    <message>
        <source>A CSV or Excel sheet, or a saved project. You can also drop it here.</source>
        <translation>Eine CSV- oder Excel-Tabelle oder ein gespeichertes Projekt. Sie können die Datei auch hierher ziehen.</translation>
    </message>
    <message>
        <source>Paste from a spreadsheet</source>
        <translation>Aus einer Tabelle einfügen</translation>
    </message>
    <message>
        <source>Copy your players&apos; rows, or a plain list of names, then click here.</source>
        <translation>Kopieren Sie die Zeilen Ihrer Spieler oder eine einfache Namensliste und klicken Sie dann hier.</translation>
    </message>
    <message>
        <source>Start an empty roster</source>
        <translation>Leere Spielerliste anlegen</translation>
    </message>
    <message>
        <source>Type in the players and their ratings yourself.</source>
        <translation>Geben Sie die Spieler und ihre Bewertungen selbst ein.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Letzte Dateien</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>Fair teams from the roster you already have. Nothing leaves this computer.</source>
        <translation>Faire Teams aus der Spielerliste, die Sie schon haben. Nichts verlässt diesen Computer.</translation>
    </message>
    <message>
        <source>Files that you open or save will be listed here.</source>
        <translation>Dateien, die Sie öffnen oder speichern, erscheinen hier.</translation>
    </message>
    <message>
        <source>Positions and friend requests</source>
        <translation>Positionen und Freundeswünsche</translation>
    </message>
    <message>
        <source>Divisions, siblings, practice nights</source>
        <translation>Staffeln, Geschwister, Trainingsabende</translation>
    </message>
    <message>
        <source>Project wishes and free times</source>
        <translation>Projektwünsche und freie Termine</translation>
    </message>
    <message>
        <source>15 players, weighted skills</source>
        <translation>15 Spieler, gewichtete Fähigkeiten</translation>
    </message>
</context>
<context>
    <name>evensides::StrengthModel</name>
    <message>
        <source>%1: own strength %2, network strength %3</source>
        <translation>%1: eigene Stärke %2, Netzstärke %3</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>Team</translation>
    </message>
    <message>
        <source>Own</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Strength from the player&apos;s own ratings</source>
        <translation>Stärke aus den eigenen Bewertungen des Spielers</translation>
    </message>
    <message>
        <source>Strength from the embedding, which mixes in the friends&apos; ratings</source>
        <translation>Stärke aus der Einbettung, in die die Bewertungen der Freunde einfließen</translation>
    </message>
</context>
<context>
    <name>evensides::StrengthTable</name>
    <message>
        <source>Own and network strength</source>
        <translation>Eigene Stärke und Netzstärke</translation>
    </message>
</context>
<context>
    <name>evensides::SwapBar</name>
    <message>
        <source>Best swaps for %1:</source>
        <translation>Bester Tausch für %1:</translation>
    </message>
    <message>
        <source>Best swaps for %1, with gaps in rating points:</source>
        <translation>Bester Tausch für %1, mit Abständen in Bewertungspunkten:</translation>
    </message>
    <message>
        <source>%1 probably knows most people on %2 (%3), and the first swap goes there.</source>
        <translation>%1 kennt wohl die meisten in %2 (%3), und der erste Tausch führt dorthin.</translation>
    </message>
</context>
<context>
    <name>evensides::SweepEditor</name>
    <message>
        <source>Setting to vary</source>
        <translation>Zu variierende Einstellung</translation>
    </message>
    <message>
        <source>Values to try</source>
        <translation>Werte zum Testen</translation>
    </message>
    <message>
        <source>Methods to try</source>
        <translation>Methoden zum Testen</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variieren</translation>
    </message>
    <message>
        <source>Balance (alpha)</source>
        <translation>Balance (Alpha)</translation>
    </message>
    <message>
        <source>Friends</source>
        <translation>Freunde</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message numerus="yes">
        <source>%n method(s)</source>
        <translation>
            <numerusform>%Ln Methode</numerusform>
            <numerusform>%Ln Methoden</numerusform>
        </translation>
    </message>
    <message>
        <source>Graded teams</source>
        <translation>Abgestufte Teams</translation>
    </message>
</context>
<context>
    <name>evensides::TeamBoard</name>
    <message>
        <source>Teams</source>
        <translation>Teams</translation>
    </message>
    <message>
        <source>Team name</source>
        <translation>Teamname</translation>
    </message>
    <message>
        <source>Another team is called “%1”.</source>
        <translation>Ein anderes Team heißt schon „%1“.</translation>
    </message>
</context>
<context>
    <name>evensides::TeamPlanDialog</name>
    <message>
        <source>Team names and times</source>
        <translation>Teamnamen und Termine</translation>
    </message>
    <message>
        <source>Team names</source>
        <translation>Teamnamen</translation>
    </message>
    <message>
        <source>First set a number of teams that the players can make.</source>
        <translation>Stellen Sie zuerst eine Zahl von Teams ein, die mit den Spielern möglich ist.</translation>
    </message>
    <message>
        <source>Fill in what you like. A time that you leave empty is chosen, so that as many as possible can come.</source>
        <translation>Füllen Sie aus, was Sie möchten. Ein leer gelassener Termin wird so gewählt, dass möglichst viele kommen können.</translation>
    </message>
    <message>
        <source>A team that you leave empty keeps the name in grey.</source>
        <translation>Ein leer gelassenes Team behält den grauen Namen.</translation>
    </message>
    <message>
        <source>Name of %1</source>
        <translation>Name von %1</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Time of %1</source>
        <translation>Termin von %1</translation>
    </message>
    <message>
        <source>Two teams are called “%1”.</source>
        <translation>Zwei Teams heißen „%1“.</translation>
    </message>
</context>
<context>
    <name>evensides::TeamsPage</name>
    <message>
        <source>Form teams</source>
        <translation>Teams bilden</translation>
    </message>
    <message>
        <source>Find a player</source>
        <translation>Spieler suchen</translation>
    </message>
    <message numerus="yes">
        <source>%n found</source>
        <translation>
            <numerusform>%Ln gefunden</numerusform>
            <numerusform>%Ln gefunden</numerusform>
        </translation>
    </message>
    <message>
        <source>Not on a team</source>
        <translation>Ohne Team</translation>
    </message>
    <message>
        <source>No players yet</source>
        <translation>Noch keine Spieler</translation>
    </message>
    <message>
        <source>Open a file, or type in names on the Players page.</source>
        <translation>Öffnen Sie eine Datei oder geben Sie auf der Seite „Spieler“ Namen ein.</translation>
    </message>
    <message>
        <source>The rules cannot all be met</source>
        <translation>Die Regeln sind nicht alle zugleich erfüllbar</translation>
    </message>
    <message>
        <source>The Rules page shows which ones are in conflict.</source>
        <translation>Die Seite „Regeln“ zeigt, welche im Konflikt stehen.</translation>
    </message>
    <message>
        <source>Ready to form teams</source>
        <translation>Bereit, Teams zu bilden</translation>
    </message>
    <message>
        <source>%1 You can move players by hand afterwards, and undo anything.</source>
        <translation>%1 Danach können Sie Spieler von Hand verschieben und alles rückgängig machen.</translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation>Noch keine Teams</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) without a team. Drag them onto one, or have them placed.</source>
        <translation>
            <numerusform>%Ln Spieler ohne Team. Ziehen Sie ihn in eines oder lassen Sie ihn einteilen.</numerusform>
            <numerusform>%Ln Spieler ohne Team. Ziehen Sie sie in eines oder lassen Sie sie einteilen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Place with fewest moves</source>
        <translation>Mit wenigen Wechseln einteilen</translation>
    </message>
    <message>
        <source>Update with fewest moves</source>
        <translation>Mit wenigen Wechseln anpassen</translation>
    </message>
    <message>
        <source>You can change the teams when the search has ended.</source>
        <translation>Sie können die Teams ändern, sobald die Suche beendet ist.</translation>
    </message>
    <message>
        <source>Drag a player onto another to swap, or onto a team’s name to move. Right-click for more.</source>
        <translation>Ziehen Sie einen Spieler zum Tauschen auf einen anderen, zum Verschieben auf einen Teamnamen. Mehr per Rechtsklick.</translation>
    </message>
</context>
<context>
    <name>evensides::TeamsReview</name>
    <message>
        <source>Concerns</source>
        <translation>Auffälligkeiten</translation>
    </message>
    <message>
        <source>Further moves</source>
        <translation>Weitere Wechsel</translation>
    </message>
    <message>
        <source>Each would make the teams better. Gaps are in rating points.</source>
        <translation>Jeder würde die Teams verbessern. Abstände sind in Bewertungspunkten.</translation>
    </message>
    <message>
        <source>Leave as is</source>
        <translation>So lassen</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <extracomment>A move, and then its gain and its cost.</extracomment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Swap them</source>
        <translation>Tauschen</translation>
    </message>
    <message>
        <source>Make this move</source>
        <translation>Wechsel ausführen</translation>
    </message>
</context>
<context>
    <name>evensides::TeamsToolBar</name>
    <message>
        <source>Another option</source>
        <translation>Andere Variante</translation>
    </message>
    <message>
        <source>Teams about as fair that really differ</source>
        <translation>Ähnlich faire Teams, die wirklich anders sind</translation>
    </message>
    <message>
        <source>Mix up</source>
        <translation>Mischen</translation>
    </message>
    <message>
        <source>Mix up from these teams: new team-mates for everyone</source>
        <translation>Diese Teams neu mischen: neue Mitspieler für alle</translation>
    </message>
    <message>
        <source>Re-form the rest</source>
        <translation>Rest neu einteilen</translation>
    </message>
    <message>
        <source>Locked players stay; all others are placed anew</source>
        <translation>Fixierte Spieler bleiben; alle anderen werden neu eingeteilt</translation>
    </message>
    <message>
        <source>Unlock all</source>
        <translation>Alle freigeben</translation>
    </message>
    <message>
        <source>The refused requests, and what granting each would cost</source>
        <translation>Die unerfüllten Wünsche und was es jeweils kosten würde, sie zu erfüllen</translation>
    </message>
    <message>
        <source>Hide ratings</source>
        <translation>Werte verbergen</translation>
    </message>
    <message>
        <source>For when the players are watching</source>
        <translation>Für den Fall, dass die Spieler zuschauen</translation>
    </message>
    <message>
        <source>Show…</source>
        <translation>Zeigen…</translation>
    </message>
    <message>
        <source>The column to show beside the names</source>
        <translation>Die Spalte, die neben den Namen steht</translation>
    </message>
    <message>
        <source>Team tools</source>
        <translation>Teamwerkzeuge</translation>
    </message>
    <message>
        <source>More tools</source>
        <translation>Weitere Werkzeuge</translation>
    </message>
    <message numerus="yes">
        <source>%n refused request(s)</source>
        <translation>
            <numerusform>%Ln unerfüllter Wunsch</numerusform>
            <numerusform>%Ln unerfüllte Wünsche</numerusform>
        </translation>
    </message>
    <message>
        <source>Names only</source>
        <translation>Nur Namen</translation>
    </message>
    <message numerus="yes">
        <source>%1 (at least %n unavoidable)</source>
        <extracomment>%1 is the count of refused requests, in words. No teams of these sizes could refuse fewer than %n.</extracomment>
        <translation>
            <numerusform>%1 (mindestens %Ln unvermeidbar)</numerusform>
            <numerusform>%1 (mindestens %Ln unvermeidbar)</numerusform>
        </translation>
    </message>
    <message>
        <source>Hide wishes</source>
        <translation>Teamwünsche verbergen</translation>
    </message>
</context>
<context>
    <name>evensides::Text</name>
    <message>
        <source>%1
&quot;evensides-cli %2--help&quot; shows how it is used.</source>
        <translation>%1
&quot;evensides-cli %2--help&quot; zeigt die Verwendung.</translation>
    </message>
    <message>
        <source>A command is needed.

%1</source>
        <translation>Ein Befehl fehlt.

%1</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write numbers like 2 or 0.5.</source>
        <translation>„%1“ ist keine Zahl. Schreiben Sie Zahlen wie 2 oder 0.5.</translation>
    </message>
    <message>
        <source>The value must be at least %1.</source>
        <translation>Der Wert muss mindestens %1 sein.</translation>
    </message>
    <message>
        <source>The value must be from %1 to %2.</source>
        <translation>Der Wert muss zwischen %1 und %2 liegen.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>„%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>The value must be at most %1.</source>
        <translation>Der Wert darf höchstens %1 sein.</translation>
    </message>
    <message>
        <source>Write a range like 1..2, or leave out one end: 1.. or ..2</source>
        <translation>Schreiben Sie einen Bereich wie 1..2 oder lassen Sie ein Ende weg: 1.. oder ..2</translation>
    </message>
    <message>
        <source>The lower end comes first.</source>
        <translation>Das untere Ende kommt zuerst.</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>„%1“ gehört nicht zu: %2.</translation>
    </message>
    <message>
        <source>A value is missing.</source>
        <translation>Ein Wert fehlt.</translation>
    </message>
    <message>
        <source>Write it as %1.</source>
        <translation>Schreiben Sie es als %1.</translation>
    </message>
    <message>
        <source>Stopped early. These are the runs until then.</source>
        <translation>Vorzeitig gestoppt. Dies sind die Läufe bis dahin.</translation>
    </message>
    <message>
        <source>A scale needs two different ends, such as 1..5.</source>
        <translation>Eine Skala braucht zwei verschiedene Enden, etwa 1..5.</translation>
    </message>
    <message>
        <source>%1 is a project, so the options for reading a table do not apply. To leave out a skill, use --weight SKILL=0.</source>
        <translation>%1 ist ein Projekt, daher gelten die Optionen zum Lesen einer Tabelle nicht. Mit --weight SKILL=0 lassen Sie eine Fähigkeit weg.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>lower is better</source>
        <translation>niedriger ist besser</translation>
    </message>
    <message>
        <source>averaged into %1</source>
        <translation>gemittelt in %1</translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>nicht %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Wünsche</translation>
    </message>
    <message>
        <source>%1 (sits out)</source>
        <translation>%1 (setzt aus)</translation>
    </message>
    <message>
        <source>perhaps %1</source>
        <translation>vielleicht %1</translation>
    </message>
    <message>
        <source>%1 (off)</source>
        <translation>%1 (aus)</translation>
    </message>
    <message>
        <source>Players: %1, of whom %2 play today. Skills: %3. Links: %4.</source>
        <translation>Spieler: %1, davon heute dabei: %2. Fähigkeiten: %3. Beziehungen: %4.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Names that were not linked</source>
        <translation>Nicht zugeordnete Namen</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Several are called “%1”. Give its number, counted from 1.</source>
        <translation>Mehrere heißen „%1“. Geben Sie die Nummer an, ab 1 gezählt.</translation>
    </message>
    <message>
        <source>“%1” fits several players. Write one of: %2</source>
        <translation>„%1“ passt zu mehreren Spielern. Zur Wahl stehen: %2</translation>
    </message>
    <message>
        <source>No player is called “%1”.</source>
        <translation>Kein Spieler heißt „%1“.</translation>
    </message>
    <message>
        <source>No player is called “%1”. Similar names: %2</source>
        <translation>Kein Spieler heißt „%1“. Ähnliche Namen: %2</translation>
    </message>
    <message>
        <source>“%1” is taken to be %2.</source>
        <translation>„%1“ wird als %2 verstanden.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2</source>
        <translation>Es gibt keine Spalte „%1“. Die Spalten sind: %2</translation>
    </message>
    <message>
        <source>There is no skill “%1”. The skills are: %2</source>
        <translation>Es gibt keine Fähigkeit „%1“. Die Fähigkeiten sind: %2</translation>
    </message>
    <message>
        <source>There is no team “%1”. The teams count from 1 to %2.</source>
        <translation>Es gibt kein Team „%1“. Die Teams zählen von 1 bis %2.</translation>
    </message>
    <message>
        <source>Nobody has “%1” in the column %2. Its values are: %3</source>
        <translation>Niemand hat „%1“ in der Spalte %2. Ihre Werte sind: %3</translation>
    </message>
    <message>
        <source>There is not enough memory for this roster.</source>
        <translation>Für diese Spielerliste reicht der Arbeitsspeicher nicht.</translation>
    </message>
    <message>
        <source>This input led to an unexpected failure: %1</source>
        <translation>Diese Eingabe führte zu einem unerwarteten Fehler: %1</translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation>Es gibt keinen Ordner %1.</translation>
    </message>
    <message>
        <source>It is a folder or a device.</source>
        <translation>Es ist ein Ordner oder ein Gerät.</translation>
    </message>
    <message>
        <source>It is read-only.</source>
        <translation>Die Datei ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>Its folder is read-only.</source>
        <translation>Der Ordner ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>%1 is also an input. Choose another name, or add --overwrite-input.</source>
        <translation>%1 ist auch eine Eingabedatei. Wählen Sie einen anderen Namen oder ergänzen Sie --overwrite-input.</translation>
    </message>
    <message>
        <source>%1 could not be written: %2</source>
        <translation>%1 konnte nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>This yardstick ignores the rules, and these teams break some.</source>
        <translation>Diese Vergleichsmethode ignoriert die Regeln, und diese Teams verletzen einige.</translation>
    </message>
    <message>
        <source>~ marks an estimate for a blank rating.</source>
        <translation>~ kennzeichnet eine Schätzung für eine fehlende Bewertung.</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>Team</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>Variance</source>
        <translation>Varianz</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Gini</source>
        <translation>Gini</translation>
    </message>
    <message>
        <source>Cohesion</source>
        <translation>Zusammenhalt</translation>
    </message>
    <message>
        <source>higher is better</source>
        <translation>höher ist besser</translation>
    </message>
    <message>
        <source>met</source>
        <translation>erfüllt</translation>
    </message>
    <message>
        <source>BROKEN</source>
        <translation>VERLETZT</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>asked for %1</source>
        <translation>wünscht sich %1</translation>
    </message>
    <message>
        <source>would avoid %1</source>
        <translation>möchte %1 meiden</translation>
    </message>
    <message>
        <source>Refused requests</source>
        <translation>Unerfüllte Wünsche</translation>
    </message>
    <message>
        <source>Frictions on one team</source>
        <translation>Reibungen im selben Team</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>von %1 zu %2</translation>
    </message>
    <message>
        <source>joins %1</source>
        <translation>kommt zu %1</translation>
    </message>
    <message>
        <source>Nobody moves.</source>
        <translation>Niemand wechselt.</translation>
    </message>
    <message>
        <source>Sitting out</source>
        <translation>Nicht dabei</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Stärke</translation>
    </message>
    <message>
        <source>Metrics</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Wechsel</translation>
    </message>
    <message>
        <source>Players who change teams between two runs</source>
        <translation>Spieler, die zwischen zwei Läufen das Team wechseln</translation>
    </message>
    <message>
        <source>Stopped before any legal teams were found.</source>
        <translation>Gestoppt, bevor regelgerechte Teams gefunden wurden.</translation>
    </message>
    <message>
        <source>No legal teams were found in time, though there may be some. Try a longer --time-limit, or looser rules.</source>
        <translation>In der Zeit wurden keine regelgerechten Teams gefunden, es kann aber welche geben. Versuchen Sie ein längeres --time-limit oder lockerere Regeln.</translation>
    </message>
    <message>
        <source>These rules cannot all be met. Dropping any one of them ends this conflict:</source>
        <translation>Diese Regeln sind nicht alle zugleich erfüllbar. Fällt eine davon weg, ist dieser Konflikt gelöst:</translation>
    </message>
    <message>
        <source>Give only one of --keep, --mix and --another.</source>
        <translation>Geben Sie nur eines von --keep, --mix und --another an.</translation>
    </message>
    <message>
        <source>No number of teams was given, so this is a guess: %1 Choose with --teams, --team-size or --sizes.</source>
        <translation>Die Zahl der Teams fehlt, daher ist dies geraten: %1 Wählen Sie mit --teams, --team-size oder --sizes.</translation>
    </message>
    <message>
        <source>%1 sits out, so rules do not apply to them.</source>
        <translation>%1 setzt aus, daher gelten für diese Person keine Regeln.</translation>
    </message>
    <message>
        <source>Name at least two players, in quotes and with semicolons between them: &quot;A;B&quot;.</source>
        <translation>Nennen Sie mindestens zwei Spieler, in Anführungszeichen und mit Semikolon getrennt: &quot;A;B&quot;.</translation>
    </message>
    <message>
        <source>%1 is named twice.</source>
        <translation>%1 ist zweimal genannt.</translation>
    </message>
    <message>
        <source>Give only one of --teams, --team-size and --sizes.</source>
        <translation>Geben Sie nur eines von --teams, --team-size und --sizes an.</translation>
    </message>
    <message>
        <source>The output could not be written: %1</source>
        <translation>Die Ausgabe konnte nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>Splits a roster into fair teams. For scripts, see evensides-cli.</source>
        <translation>Teilt eine Spielerliste in faire Teams auf. Für Skripte siehe evensides-cli.</translation>
    </message>
    <message>
        <source>Only one file can be opened.</source>
        <translation>Es kann nur eine Datei geöffnet werden.</translation>
    </message>
    <message>
        <source>No window can be opened, because there is no usable display. To form teams without one, run: evensides-cli form FILE</source>
        <translation>Ohne nutzbare Anzeige lässt sich kein Fenster öffnen. So bilden Sie Teams ohne Fenster: evensides-cli form FILE</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <extracomment>A figure before and after a move. Turn the arrow round for a language that runs right to left.</extracomment>
        <translation>%1: %2 → %3</translation>
    </message>
    <message numerus="yes">
        <source>Mends %n rule(s)</source>
        <translation>
            <numerusform>Erfüllt %Ln Regel</numerusform>
            <numerusform>Erfüllt %Ln Regeln</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Breaks %n rule(s)</source>
        <translation>
            <numerusform>Verletzt %Ln Regel</numerusform>
            <numerusform>Verletzt %Ln Regeln</numerusform>
        </translation>
    </message>
    <message>
        <source>Mends: %1</source>
        <translation>Erfüllt: %1</translation>
    </message>
    <message>
        <source>Breaks: %1</source>
        <translation>Verletzt: %1</translation>
    </message>
    <message>
        <source>Restores the team sizes</source>
        <translation>Teamgrößen stimmen wieder</translation>
    </message>
    <message>
        <source>Breaks the team sizes</source>
        <translation>Teamgrößen stimmen nicht mehr</translation>
    </message>
    <message numerus="yes">
        <source>Gains %n request(s)</source>
        <translation>
            <numerusform>%Ln Wunsch mehr erfüllt</numerusform>
            <numerusform>%Ln Wünsche mehr erfüllt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Loses %n request(s)</source>
        <translation>
            <numerusform>%Ln Wunsch weniger erfüllt</numerusform>
            <numerusform>%Ln Wünsche weniger erfüllt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more without a friend</source>
        <translation>
            <numerusform>%Ln mehr ohne Freund</numerusform>
            <numerusform>%Ln mehr ohne Freund</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n fewer without a friend</source>
        <translation>
            <numerusform>%Ln weniger ohne Freund</numerusform>
            <numerusform>%Ln weniger ohne Freund</numerusform>
        </translation>
    </message>
    <message>
        <source>Joins players who do not get along</source>
        <translation>Bringt Spieler zusammen, die sich nicht vertragen</translation>
    </message>
    <message>
        <source>Parts players who do not get along</source>
        <translation>Trennt Spieler, die sich nicht vertragen</translation>
    </message>
    <message>
        <source>Swap %1 and %2</source>
        <translation>%1 und %2 tauschen</translation>
    </message>
    <message>
        <source>Take %1 off the team</source>
        <translation>%1 aus dem Team nehmen</translation>
    </message>
    <message numerus="yes">
        <source>Take %n player(s) off their teams</source>
        <translation>
            <numerusform>%Ln Spieler aus dem Team nehmen</numerusform>
            <numerusform>%Ln Spieler aus ihren Teams nehmen</numerusform>
        </translation>
    </message>
    <message>
        <source>Move %1 to %2</source>
        <translation>%1 zu %2 verschieben</translation>
    </message>
    <message numerus="yes">
        <source>Move %n player(s) to %1</source>
        <translation>
            <numerusform>%Ln Spieler zu %1 verschieben</numerusform>
            <numerusform>%Ln Spieler zu %1 verschieben</numerusform>
        </translation>
    </message>
    <message>
        <source>Gap between averages</source>
        <translation>Abstand im Schnitt</translation>
    </message>
    <message>
        <source>Skill gap</source>
        <translation>Fähigkeitsabstand</translation>
    </message>
    <message>
        <source>Give a lower limit, an upper limit or both.</source>
        <translation>Geben Sie eine Untergrenze, eine Obergrenze oder beides an.</translation>
    </message>
    <message>
        <source>The lower limit is above the upper limit.</source>
        <translation>Die Untergrenze liegt über der Obergrenze.</translation>
    </message>
    <message>
        <source>Choose at least two players.</source>
        <translation>Wählen Sie mindestens zwei Spieler.</translation>
    </message>
    <message>
        <source>Choose a player.</source>
        <translation>Wählen Sie einen Spieler.</translation>
    </message>
    <message>
        <source>This rule needs a column such as position or gender. Add one on the Players page.</source>
        <translation>Diese Regel braucht eine Spalte wie Position oder Geschlecht. Legen Sie eine auf der Seite „Spieler“ an.</translation>
    </message>
    <message>
        <source>Choose at least one team.</source>
        <translation>Wählen Sie mindestens ein Team.</translation>
    </message>
    <message>
        <source>Nobody who plays today has a value in this column.</source>
        <translation>Niemand, der heute spielt, hat einen Wert in dieser Spalte.</translation>
    </message>
    <message numerus="yes">
        <source>The setup has only %n team(s).</source>
        <translation>
            <numerusform>Die Vorgaben sehen nur %Ln Team vor.</numerusform>
            <numerusform>Die Vorgaben sehen nur %Ln Teams vor.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No team has more than %n player(s).</source>
        <translation>
            <numerusform>Kein Team hat mehr als %Ln Spieler.</numerusform>
            <numerusform>Kein Team hat mehr als %Ln Spieler.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With %1 such players, there are too few for %n team(s).</source>
        <translation>
            <numerusform>Solche Spieler gibt es %1, zu wenige für %Ln Team.</numerusform>
            <numerusform>Solche Spieler gibt es %1, zu wenige für %Ln Teams.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With %1 such players, there are too many for %n team(s).</source>
        <translation>
            <numerusform>Solche Spieler gibt es %1, zu viele für %Ln Team.</numerusform>
            <numerusform>Solche Spieler gibt es %1, zu viele für %Ln Teams.</numerusform>
        </translation>
    </message>
    <message>
        <source>The range must include %1, the total of an average team.</source>
        <translation>Der Bereich muss %1 enthalten, die Summe eines durchschnittlichen Teams.</translation>
    </message>
    <message>
        <source>This rule is in the list already.</source>
        <translation>Diese Regel steht schon in der Liste.</translation>
    </message>
    <message>
        <source>Requests granted</source>
        <translation>Erfüllte Wünsche</translation>
    </message>
    <message>
        <source>Requests whose two players share a team.</source>
        <translation>Wünsche, deren beide Spieler im selben Team sind.</translation>
    </message>
    <message>
        <source>Left without a friend</source>
        <translation>Ohne Freund geblieben</translation>
    </message>
    <message>
        <source>Players who asked for someone and got nobody.</source>
        <translation>Spieler, die sich jemanden gewünscht und niemanden bekommen haben.</translation>
    </message>
    <message>
        <source>Requests inside a team for each pair of its players.</source>
        <translation>Wünsche innerhalb eines Teams je Spielerpaar.</translation>
    </message>
    <message>
        <source>WCSS</source>
        <translation>WCSS</translation>
    </message>
    <message>
        <source>Silhouette</source>
        <translation>Silhouette</translation>
    </message>
    <message>
        <source>Davies-Bouldin</source>
        <translation>Davies-Bouldin</translation>
    </message>
    <message>
        <source>Best team minus worst, in standard deviations.</source>
        <translation>Bestes minus schwächstes Team, in Standardabweichungen.</translation>
    </message>
    <message>
        <source>Gap in %1</source>
        <translation>Abstand bei %1</translation>
    </message>
    <message>
        <source>Gap in the other skills</source>
        <translation>Abstand bei den übrigen Fähigkeiten</translation>
    </message>
    <message>
        <source>Players who share a team with someone they would avoid.</source>
        <translation>Spieler, die mit jemandem im Team sind, den sie meiden möchten.</translation>
    </message>
    <message>
        <source>Best team minus worst in a typical skill, in standard deviations.</source>
        <translation>Bestes minus schwächstes Team bei einer typischen Fähigkeit, in Standardabweichungen.</translation>
    </message>
    <message>
        <source>Typical distance</source>
        <translation>Typische Abweichung</translation>
    </message>
    <message>
        <source>Gap in averages</source>
        <translation>Abstand im Schnitt</translation>
    </message>
    <message>
        <source>The highest team average minus the lowest.</source>
        <translation>Der höchste Teamschnitt minus der niedrigste.</translation>
    </message>
    <message>
        <source>Gini within teams</source>
        <translation>Gini in den Teams</translation>
    </message>
    <message>
        <source>How unequal team-mates are; 0 is all alike.</source>
        <translation>Wie ungleich die Mitspieler sind; 0 heißt alle gleich.</translation>
    </message>
    <message>
        <source>Gini of totals</source>
        <translation>Gini der Summen</translation>
    </message>
    <message>
        <source>How unequal the teams&apos; totals are; 0 is all alike.</source>
        <translation>Wie ungleich die Teamsummen sind; 0 heißt alle gleich.</translation>
    </message>
    <message>
        <source>Skill balance</source>
        <translation>Fähigkeitsbalance</translation>
    </message>
    <message>
        <source>The highest total minus the lowest, as a share of the mean total.</source>
        <translation>Die höchste Summe minus die niedrigste, als Anteil der mittleren Summe.</translation>
    </message>
    <message>
        <source>Mean skill distance</source>
        <translation>Mittlere Fähigkeitsdistanz</translation>
    </message>
    <message>
        <source>How far a player is from their own team&apos;s average.</source>
        <translation>Wie weit ein Spieler vom Schnitt des eigenen Teams abweicht.</translation>
    </message>
    <message>
        <source>Within-team variance</source>
        <translation>Varianz im Team</translation>
    </message>
    <message>
        <source>The variance of strength inside a team.</source>
        <translation>Die Varianz der Stärke innerhalb eines Teams.</translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation>Noch keine Teams</translation>
    </message>
    <message>
        <source>Rules conflict</source>
        <translation>Regelkonflikt</translation>
    </message>
    <message>
        <source>None found in time</source>
        <translation>Nichts rechtzeitig gefunden</translation>
    </message>
    <message>
        <source>Breaks rules</source>
        <translation>Verletzt Regeln</translation>
    </message>
    <message>
        <source>Stopped early</source>
        <translation>Vorzeitig gestoppt</translation>
    </message>
    <message>
        <source>A best trade-off</source>
        <translation>Guter Kompromiss</translation>
    </message>
    <message numerus="yes">
        <source>At most %n value(s) can be compared at once.</source>
        <translation>
            <numerusform>Höchstens %Ln Wert lässt sich auf einmal vergleichen.</numerusform>
            <numerusform>Höchstens %Ln Werte lassen sich auf einmal vergleichen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be tried: the values go from 0 to 1.</source>
        <translation>%1 ist nicht möglich: Die Werte reichen von 0 bis 1.</translation>
    </message>
    <message>
        <source>%1 cannot be tried: a weight is 0 or more.</source>
        <translation>%1 ist nicht möglich: Ein Gewicht ist 0 oder größer.</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>Snake draft</source>
        <translation>Reihum-Wahl</translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation>Genetisch</translation>
    </message>
    <message>
        <source>Adaptive genetic</source>
        <translation>Adaptiv genetisch</translation>
    </message>
    <message>
        <source>Hybrid</source>
        <translation>Hybrid</translation>
    </message>
    <message>
        <source>Friends</source>
        <translation>Freunde</translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation>Gewicht von %1</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>There are no values to compare.</source>
        <translation>Es gibt keine Werte zum Vergleichen.</translation>
    </message>
    <message>
        <source>The network module is missing from %1. Install Evensides again to restore it.</source>
        <translation>Das Netzmodul fehlt in %1. Installieren Sie Evensides neu, um es wiederherzustellen.</translation>
    </message>
    <message>
        <source>The network module could not be loaded: %1</source>
        <translation>Das Netzmodul konnte nicht geladen werden: %1</translation>
    </message>
    <message>
        <source>The network could not be trained: %1</source>
        <translation>Das Netz konnte nicht trainiert werden: %1</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>Met: %1</source>
        <translation>Erfüllt: %1</translation>
    </message>
    <message>
        <source>Broken: %1</source>
        <translation>Verletzt: %1</translation>
    </message>
    <message>
        <source>Off: %1</source>
        <translation>Aus: %1</translation>
    </message>
    <message>
        <source>Asked for</source>
        <translation>Wünscht sich</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>Teams</translation>
    </message>
    <message>
        <source>No team yet</source>
        <translation>Noch ohne Team</translation>
    </message>
    <message>
        <source>Ratings in italics are estimates.</source>
        <translation>Kursive Bewertungen sind geschätzt.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Same teams as</source>
        <translation>Gleiche Teams wie</translation>
    </message>
    <message>
        <source>Pareto front</source>
        <translation>Pareto-Front</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>%1 (original)</source>
        <translation>%1 (Original)</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>Spielerliste</translation>
    </message>
    <message>
        <source>There is no room in %1.</source>
        <translation>In %1 ist kein Platz mehr.</translation>
    </message>
    <message numerus="yes">
        <source>By “%1”, %n player(s) will sit out.</source>
        <translation>
            <numerusform>Laut „%1“ setzt %Ln Spieler aus.</numerusform>
            <numerusform>Laut „%1“ setzen %Ln Spieler aus.</numerusform>
        </translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Spieler %1</translation>
    </message>
    <message>
        <source>No names were found, so the players are numbered.</source>
        <translation>Es wurden keine Namen gefunden, daher sind die Spieler nummeriert.</translation>
    </message>
    <message>
        <source>These rows have no name, and were given a number: %1.</source>
        <translation>Diese Zeilen haben keinen Namen und bekamen eine Nummer: %1.</translation>
    </message>
    <message>
        <source>More than one player has the same name: %1.</source>
        <translation>Mehrere Spieler haben denselben Namen: %1.</translation>
    </message>
    <message>
        <source>“%1” in row %2</source>
        <translation>„%1“ in Zeile %2</translation>
    </message>
    <message>
        <source>In “%1”, these are not ratings and count as blanks: %2.</source>
        <translation>In „%1“ sind dies keine Bewertungen, sie zählen als leer: %2.</translation>
    </message>
    <message>
        <source>No ratings were found, so all players count as equally strong.</source>
        <translation>Es wurden keine Bewertungen gefunden, daher gelten alle Spieler als gleich stark.</translation>
    </message>
    <message>
        <source>By the heading above them, these will sit out: %1.</source>
        <translation>Laut der Überschrift darüber setzen diese Spieler aus: %1.</translation>
    </message>
    <message>
        <source>These rows have more cells than there are titles; check that they line up: %1.</source>
        <translation>Diese Zeilen haben mehr Zellen als Spaltentitel; prüfen Sie, ob etwas verrutscht ist: %1.</translation>
    </message>
    <message>
        <source>It has column titles, but no players.</source>
        <translation>Die Datei enthält Spaltentitel, aber keine Spieler.</translation>
    </message>
    <message>
        <source>It has no players.</source>
        <translation>Die Datei enthält keine Spieler.</translation>
    </message>
    <message>
        <source>It has more than %1 players.</source>
        <translation>Die Datei enthält mehr als %1 Spieler.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>“%1” is in words. To count it, make it a skill and put the words in order.</source>
        <translation>„%1“ steht in Worten. Damit die Spalte zählt, machen Sie sie zur Fähigkeit und ordnen Sie die Wörter.</translation>
    </message>
    <message>
        <source>“%1” has too few numbers to be counted as a skill.</source>
        <translation>„%1“ hat zu wenige Zahlen, um als Fähigkeit zu zählen.</translation>
    </message>
    <message>
        <source>“%1” is a total or an average of other columns, and is not counted again.</source>
        <translation>„%1“ ist eine Summe oder ein Schnitt anderer Spalten und zählt nicht noch einmal.</translation>
    </message>
    <message>
        <source>It has no column “Team”. Use a file that was exported with its teams.</source>
        <translation>Die Datei hat keine Spalte „Team“. Nehmen Sie eine Datei, die mit Teams exportiert wurde.</translation>
    </message>
    <message>
        <source>None of the roster&apos;s players has a team in it.</source>
        <translation>Kein Spieler der Spielerliste hat darin ein Team.</translation>
    </message>
    <message>
        <source>In the earlier teams, but not in the roster: %1.</source>
        <translation>In den früheren Teams, aber nicht in der Spielerliste: %1.</translation>
    </message>
    <message>
        <source>Not in the earlier teams: %1.</source>
        <translation>Nicht in den früheren Teams: %1.</translation>
    </message>
    <message>
        <source>It has no column “%1”. Its columns are: %2.</source>
        <translation>Die Datei hat keine Spalte „%1“. Ihre Spalten sind: %2.</translation>
    </message>
    <message>
        <source>Skipped row %1 (%2): %3</source>
        <translation>Zeile %1 übersprungen (%2): %3</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n more row(s).</source>
        <translation>
            <numerusform>%Ln weitere Zeile übersprungen.</numerusform>
            <numerusform>%Ln weitere Zeilen übersprungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The decimal mark must be a point or a comma.</source>
        <translation>Das Dezimalzeichen muss ein Punkt oder ein Komma sein.</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Linked in spite of a nickname or a slip: %1.</source>
        <translation>Trotz Spitzname oder Tippfehler zugeordnet: %1.</translation>
    </message>
    <message>
        <source>Both requested and avoided, and taken as avoided: %1.</source>
        <translation>Zugleich gewünscht und gemieden, gilt als gemieden: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) could not be linked with certainty.</source>
        <translation>
            <numerusform>%Ln Name ließ sich nicht sicher zuordnen.</numerusform>
            <numerusform>%Ln Namen ließen sich nicht sicher zuordnen.</numerusform>
        </translation>
    </message>
    <message>
        <source>left out</source>
        <translation>ausgelassen</translation>
    </message>
    <message>
        <source>more titles</source>
        <translation>weitere Titel</translation>
    </message>
    <message>
        <source>full marks</source>
        <translation>Höchstpunktzahl</translation>
    </message>
    <message>
        <source>a total or an average</source>
        <translation>Summe oder Schnitt</translation>
    </message>
    <message>
        <source>not a player</source>
        <translation>kein Spieler</translation>
    </message>
    <message>
        <source>no name</source>
        <translation>kein Name</translation>
    </message>
    <message>
        <source>Passed over, since they are not one player of the roster: %1.</source>
        <translation>Übergangen, da nicht eindeutig ein Spieler der Spielerliste: %1.</translation>
    </message>
    <message>
        <source>Passed over, since they are no weight or kind of link: %1.</source>
        <translation>Übergangen, da weder Gewicht noch Art einer Beziehung: %1.</translation>
    </message>
    <message>
        <source>It links none of the roster&apos;s players. Use a row for each pair, a row for each player with their choices, or a matrix, with the roster&apos;s names or ids.</source>
        <translation>Die Datei verbindet keine Spieler der Spielerliste. Nehmen Sie eine Zeile je Paar, eine Zeile je Spieler mit seinen Wünschen oder eine Matrix, mit den Namen oder IDs der Spielerliste.</translation>
    </message>
    <message>
        <source>Sheet “%1”: %2</source>
        <translation>Blatt „%1“: %2</translation>
    </message>
    <message numerus="yes">
        <source>Read the sheet “%1”, one of %n.</source>
        <translation>
            <numerusform>Blatt „%1“ gelesen, eines von %Ln.</numerusform>
            <numerusform>Blatt „%1“ gelesen, eines von %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>None of its players is in the roster. Open it as a new roster instead.</source>
        <translation>Kein Spieler der Datei steht in der Spielerliste. Öffnen Sie sie stattdessen als neue Spielerliste.</translation>
    </message>
    <message>
        <source>In the file, but still unticked: %1.</source>
        <translation>In der Datei, aber weiter ohne Haken: %1.</translation>
    </message>
    <message>
        <source>“%1” is in words: %2. Give their order, from the weakest up.</source>
        <translation>„%1“ steht in Worten: %2. Geben Sie die Reihenfolge an, von schwach nach stark.</translation>
    </message>
    <message>
        <source>“%1” counts from the weakest up: %2.</source>
        <translation>„%1“ zählt von schwach nach stark: %2.</translation>
    </message>
    <message>
        <source>In “%1”, lower is taken to be better.</source>
        <translation>In „%1“ gilt niedriger als besser.</translation>
    </message>
    <message>
        <source>“%1” mixes units, which are not converted: %2.</source>
        <translation>„%1“ mischt Einheiten, die nicht umgerechnet werden: %2.</translation>
    </message>
    <message>
        <source>The scale of “%1” must run from a lower number to a higher one.</source>
        <translation>Die Skala von „%1“ muss von einer kleineren zu einer größeren Zahl reichen.</translation>
    </message>
    <message>
        <source>“%1” has ratings outside its scale, so the scale was widened.</source>
        <translation>„%1“ hat Bewertungen außerhalb der Skala, daher wurde sie erweitert.</translation>
    </message>
    <message>
        <source>Row %1 is empty, so it cannot hold the column titles.</source>
        <translation>Zeile %1 ist leer und kann daher nicht die Spaltentitel enthalten.</translation>
    </message>
    <message>
        <source>above the table</source>
        <translation>über der Tabelle</translation>
    </message>
    <message>
        <source>The players stand side by side, so each column was read as a row.</source>
        <translation>Die Spieler stehen nebeneinander, daher wurde jede Spalte als Zeile gelesen.</translation>
    </message>
    <message>
        <source>Lists that stand side by side were read as one.</source>
        <translation>Nebeneinanderstehende Listen wurden als eine gelesen.</translation>
    </message>
    <message>
        <source>%1 refers to something that is not in the project.</source>
        <translation>%1 verweist auf etwas, das nicht im Projekt ist.</translation>
    </message>
    <message>
        <source>%1 is repeated or out of order.</source>
        <translation>%1 ist doppelt oder in falscher Reihenfolge.</translation>
    </message>
    <message>
        <source>%1 has the wrong number of entries.</source>
        <translation>%1 hat die falsche Zahl von Einträgen.</translation>
    </message>
    <message>
        <source>%1 is missing or has an impossible value.</source>
        <translation>%1 fehlt oder hat einen unmöglichen Wert.</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete: it cannot be read past line %2.</source>
        <translation>%1 ist beschädigt oder unvollständig: nur bis Zeile %2 lesbar.</translation>
    </message>
    <message>
        <source>%1 is not an Evensides project, or is too damaged to tell.</source>
        <translation>%1 ist kein Evensides-Projekt oder zu stark beschädigt, um es zu erkennen.</translation>
    </message>
    <message>
        <source>The project cannot be saved as it is: %1</source>
        <translation>Das Projekt kann so nicht gespeichert werden: %1</translation>
    </message>
    <message>
        <source>The project is too large to save (over %1 MB). Remove some columns.</source>
        <translation>Das Projekt ist zu groß zum Speichern (über %1 MB). Entfernen Sie einige Spalten.</translation>
    </message>
    <message>
        <source>%1 is too large for a project (over %2 MB).</source>
        <translation>%1 ist zu groß für ein Projekt (über %2 MB).</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Evensides. Update the program to open it.</source>
        <translation>%1 wurde mit einem neueren Evensides gespeichert. Aktualisieren Sie das Programm, um die Datei zu öffnen.</translation>
    </message>
    <message>
        <source>%1 is damaged: %2</source>
        <translation>%1 ist beschädigt: %2</translation>
    </message>
    <message>
        <source>There is not enough memory to open %1.</source>
        <translation>Der Arbeitsspeicher reicht nicht, um %1 zu öffnen.</translation>
    </message>
    <message>
        <source>%1 is not a file.</source>
        <translation>%1 ist keine Datei.</translation>
    </message>
    <message>
        <source>%1 could not be read: %2</source>
        <translation>%1 konnte nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>Row %1 has a quotation mark that is never closed.</source>
        <translation>In Zeile %1 wird ein Anführungszeichen nie geschlossen.</translation>
    </message>
    <message>
        <source>It has more than %1 columns. Delete those that you do not need.</source>
        <translation>Die Datei hat mehr als %1 Spalten. Löschen Sie die, die Sie nicht brauchen.</translation>
    </message>
    <message>
        <source>It has more than %1 rows. Split it into smaller files.</source>
        <translation>Die Datei hat mehr als %1 Zeilen. Teilen Sie sie in kleinere Dateien auf.</translation>
    </message>
    <message>
        <source>It has more than %1 cells. Delete the columns that you do not need.</source>
        <translation>Die Datei hat mehr als %1 Zellen. Löschen Sie die Spalten, die Sie nicht brauchen.</translation>
    </message>
    <message>
        <source>It is a document, not a table. Open it, then copy and paste the roster.</source>
        <translation>Es ist ein Dokument, keine Tabelle. Öffnen Sie es, kopieren Sie die Spielerliste und fügen Sie sie ein.</translation>
    </message>
    <message>
        <source>It holds HTML, XML or JSON. Open it in a spreadsheet program and save it as .xlsx.</source>
        <translation>Die Datei enthält HTML, XML oder JSON. Öffnen Sie sie in einem Tabellenprogramm und speichern Sie sie als .xlsx.</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>Die Datei ist größer als %1 MB.</translation>
    </message>
    <message>
        <source>Cannot read “%1”. %2</source>
        <translation>„%1“ kann nicht gelesen werden. %2</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>It is a Numbers file. In Numbers, use File &gt; Export To &gt; Excel.</source>
        <translation>Es ist eine Numbers-Datei. Wählen Sie in Numbers Ablage &gt; Exportieren &gt; Excel.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Es ist ein Ordner.</translation>
    </message>
    <message>
        <source>It is not a table. Save the roster as .xlsx or CSV, and open that.</source>
        <translation>Es ist keine Tabelle. Speichern Sie die Spielerliste als .xlsx oder CSV und öffnen Sie diese Datei.</translation>
    </message>
    <message>
        <source>The file mixes two encodings. Check the names that have accents.</source>
        <translation>Die Datei mischt zwei Kodierungen. Prüfen Sie Namen mit Umlauten oder Akzenten.</translation>
    </message>
    <message>
        <source>The text was read as %1. If accents look wrong, choose another encoding.</source>
        <translation>Der Text wurde als %1 gelesen. Sehen Umlaute falsch aus, wählen Sie eine andere Kodierung.</translation>
    </message>
    <message>
        <source>“%1” is not a known encoding. Try UTF-8 or windows-1252.</source>
        <translation>„%1“ ist keine bekannte Kodierung. Versuchen Sie UTF-8 oder windows-1252.</translation>
    </message>
    <message>
        <source>Some letters are damaged, or are not in %1.</source>
        <translation>Einige Buchstaben sind beschädigt oder gehören nicht zu %1.</translation>
    </message>
    <message>
        <source>It is a binary workbook. In Excel, use File &gt; Save As and choose .xlsx.</source>
        <translation>Es ist eine binäre Arbeitsmappe. Wählen Sie in Excel Datei &gt; Speichern unter und dann .xlsx.</translation>
    </message>
    <message>
        <source>It is not a workbook. Save the roster as .xlsx or CSV, or copy and paste it.</source>
        <translation>Es ist keine Arbeitsmappe. Speichern Sie die Spielerliste als .xlsx oder CSV, oder kopieren Sie sie und fügen Sie sie ein.</translation>
    </message>
    <message>
        <source>It has no sheet “%1”. Its sheets are: %2.</source>
        <translation>Die Datei hat kein Blatt „%1“. Ihre Blätter sind: %2.</translation>
    </message>
    <message>
        <source>The sheet holds more than %1 MB of text.</source>
        <translation>Das Blatt enthält mehr als %1 MB Text.</translation>
    </message>
    <message numerus="yes">
        <source>%n formula(s) had no saved value. Open the workbook and save it again.</source>
        <translation>
            <numerusform>%Ln Formel hatte keinen gespeicherten Wert. Öffnen Sie die Arbeitsmappe und speichern Sie sie erneut.</numerusform>
            <numerusform>%Ln Formeln hatten keinen gespeicherten Wert. Öffnen Sie die Arbeitsmappe und speichern Sie sie erneut.</numerusform>
        </translation>
    </message>
    <message>
        <source>The workbook is damaged. Open it in a spreadsheet program and save it again.</source>
        <translation>Die Arbeitsmappe ist beschädigt. Öffnen Sie sie in einem Tabellenprogramm und speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Save the roster&apos;s sheet as CSV.</source>
        <translation>Die Arbeitsmappe ist entpackt größer als %1 MB. Speichern Sie das Blatt mit der Spielerliste als CSV.</translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1.</source>
        <translation>
            <numerusform>%Ln Team zu %1.</numerusform>
            <numerusform>%Ln Teams zu je %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1 to %2.</source>
        <translation>
            <numerusform>%Ln Team zu %1 bis %2.</numerusform>
            <numerusform>%Ln Teams zu je %1 bis %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Averages are equal.</source>
        <translation>Überall gleicher Schnitt.</translation>
    </message>
    <message>
        <source>No teams yet.</source>
        <translation>Noch keine Teams.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n request(s).</source>
        <translation>
            <numerusform>%1 von %Ln Wunsch.</numerusform>
            <numerusform>%1 von %Ln Wünschen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) broken.</source>
        <translation>
            <numerusform>%Ln Regel verletzt.</numerusform>
            <numerusform>%Ln Regeln verletzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>All rules met.</source>
        <translation>Alle Regeln erfüllt.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) without a team.</source>
        <translation>
            <numerusform>%Ln Spieler ohne Team.</numerusform>
            <numerusform>%Ln Spieler ohne Team.</numerusform>
        </translation>
    </message>
    <message>
        <source>Sizes differ from the setup.</source>
        <translation>Größen weichen von den Vorgaben ab.</translation>
    </message>
    <message>
        <source>The time limit must be above 0 seconds.</source>
        <translation>Das Zeitlimit muss über 0 Sekunden liegen.</translation>
    </message>
    <message>
        <source>The weight of %1 must be 0 or more.</source>
        <translation>Das Gewicht von %1 muss 0 oder größer sein.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” This names a team that does not exist with %n team(s). Change it, or the number of teams.</source>
        <translation>
            <numerusform>„%1“ Hier steht ein Team, das es bei %Ln Team nicht gibt. Ändern Sie die Regel oder die Zahl der Teams.</numerusform>
            <numerusform>„%1“ Hier steht ein Team, das es bei %Ln Teams nicht gibt. Ändern Sie die Regel oder die Zahl der Teams.</numerusform>
        </translation>
    </message>
    <message>
        <source>The network was not trained in time, so the teams rest on the ratings alone.</source>
        <translation>Das Netz wurde nicht rechtzeitig trainiert, daher beruhen die Teams nur auf den Bewertungen.</translation>
    </message>
    <message>
        <source>These rules cannot all be met, but there was no time to check that each of them is part of the conflict.</source>
        <translation>Diese Regeln sind nicht alle zugleich erfüllbar; die Zeit reichte aber nicht, um zu prüfen, ob jede zum Konflikt gehört.</translation>
    </message>
    <message>
        <source>The teams that were found did not pass the final check of the rules.</source>
        <translation>Die gefundenen Teams haben die letzte Prüfung der Regeln nicht bestanden.</translation>
    </message>
    <message>
        <source>The model of so many players and teams is too large to export.</source>
        <translation>Bei so vielen Spielern und Teams ist das Modell zu groß für den Export.</translation>
    </message>
    <message>
        <source>The model could not be written, because the temporary folder is full or missing.</source>
        <translation>Das Modell konnte nicht geschrieben werden, weil der temporäre Ordner voll ist oder fehlt.</translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation>Team %1</translation>
    </message>
    <message>
        <source>%1 (#%2)</source>
        <translation>%1 (Nr. %2)</translation>
    </message>
    <message>
        <source>%1 must be on the same team.</source>
        <translation>%1 müssen ins selbe Team.</translation>
    </message>
    <message>
        <source>%1 must be on different teams.</source>
        <translation>%1 müssen in verschiedene Teams.</translation>
    </message>
    <message>
        <source>%1 must be on %2.</source>
        <translation>%1 muss zu %2.</translation>
    </message>
    <message>
        <source>%1 must be on one of these teams: %2.</source>
        <translation>%1 muss in eines dieser Teams: %2.</translation>
    </message>
    <message numerus="yes">
        <source>Each team has at least %n player(s) with %1 “%2”.</source>
        <translation>
            <numerusform>Jedes Team hat mindestens %Ln Spieler mit %1 „%2“.</numerusform>
            <numerusform>Jedes Team hat mindestens %Ln Spieler mit %1 „%2“.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has exactly %n player(s) with %1 “%2”.</source>
        <translation>
            <numerusform>Jedes Team hat genau %Ln Spieler mit %1 „%2“.</numerusform>
            <numerusform>Jedes Team hat genau %Ln Spieler mit %1 „%2“.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has at most %n player(s) with %1 “%2”.</source>
        <translation>
            <numerusform>Jedes Team hat höchstens %Ln Spieler mit %1 „%2“.</numerusform>
            <numerusform>Jedes Team hat höchstens %Ln Spieler mit %1 „%2“.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has %1 to %n player(s) with %2 “%3”.</source>
        <translation>
            <numerusform>Jedes Team hat %1 bis %Ln Spieler mit %2 „%3“.</numerusform>
            <numerusform>Jedes Team hat %1 bis %Ln Spieler mit %2 „%3“.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is spread evenly over the teams.</source>
        <translation>%1 wird gleichmäßig auf die Teams verteilt.</translation>
    </message>
    <message>
        <source>Each team</source>
        <translation>Jedes Team</translation>
    </message>
    <message>
        <source>%1 has a total strength of at least %2.</source>
        <translation>%1 hat eine Gesamtstärke von mindestens %2.</translation>
    </message>
    <message>
        <source>%1 has a total strength of at most %2.</source>
        <translation>%1 hat eine Gesamtstärke von höchstens %2.</translation>
    </message>
    <message>
        <source>%1 has a total strength of %2 to %3.</source>
        <translation>%1 hat eine Gesamtstärke von %2 bis %3.</translation>
    </message>
    <message>
        <source>The teams have %1 players.</source>
        <translation>Die Teams haben %1 Spieler.</translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1 or %2.</source>
        <translation>
            <numerusform>%Ln Team zu %1 oder %2.</numerusform>
            <numerusform>%Ln Teams zu je %1 oder %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is locked on %2.</source>
        <translation>%1 ist in %2 fixiert.</translation>
    </message>
    <message>
        <source>The number of teams must be at least 1.</source>
        <translation>Die Zahl der Teams muss mindestens 1 sein.</translation>
    </message>
    <message numerus="yes">
        <source>%1 teams cannot be formed from %n player(s). Choose fewer teams, or add players.</source>
        <translation>
            <numerusform>Aus %Ln Spieler lassen sich keine %1 Teams bilden. Wählen Sie weniger Teams oder fügen Sie Spieler hinzu.</numerusform>
            <numerusform>Aus %Ln Spielern lassen sich keine %1 Teams bilden. Wählen Sie weniger Teams oder fügen Sie Spieler hinzu.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every team needs at least 1 player.</source>
        <translation>Jedes Team braucht mindestens 1 Spieler.</translation>
    </message>
    <message numerus="yes">
        <source>The team sizes add up to %1, but %n player(s) play today.</source>
        <translation>
            <numerusform>Die Teamgrößen ergeben zusammen %1, aber heute spielt %Ln Spieler.</numerusform>
            <numerusform>Die Teamgrößen ergeben zusammen %1, aber heute spielen %Ln Spieler.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody plays today, so there are no teams to form.</source>
        <translation>Heute spielt niemand, daher gibt es keine Teams zu bilden.</translation>
    </message>
    <message>
        <source>A player needs a name.</source>
        <translation>Ein Spieler braucht einen Namen.</translation>
    </message>
    <message>
        <source>A column needs a name.</source>
        <translation>Eine Spalte braucht einen Namen.</translation>
    </message>
    <message>
        <source>There is already a column named “%1”.</source>
        <translation>Es gibt schon eine Spalte „%1“.</translation>
    </message>
    <message>
        <source>The scale must end above where it starts.</source>
        <translation>Das Ende der Skala muss über ihrem Anfang liegen.</translation>
    </message>
    <message>
        <source>%1 is rated %2, which is off this scale. Widen it, or convert the ratings.</source>
        <translation>%1 ist mit %2 bewertet, außerhalb dieser Skala. Erweitern Sie sie oder rechnen Sie die Bewertungen um.</translation>
    </message>
    <message>
        <source>“%1” is not a rating of %2. Use one of: %3.</source>
        <translation>„%1“ ist keine Bewertung für %2. Möglich sind: %3.</translation>
    </message>
    <message>
        <source>%1 is off the scale. %2 goes from %3 to %4.</source>
        <translation>%1 liegt außerhalb der Skala. %2 reicht von %3 bis %4.</translation>
    </message>
    <message>
        <source>“%1” is not a number. %2 goes from %3 to %4.</source>
        <translation>„%1“ ist keine Zahl. %2 reicht von %3 bis %4.</translation>
    </message>
    <message>
        <source>~%1</source>
        <translation>~%1</translation>
    </message>
    <message>
        <source>%1–%2</source>
        <translation>%1–%2</translation>
    </message>
    <message>
        <source>There are too many groups to keep apart or spread for this number of teams.</source>
        <translation>Für diese Zahl von Teams sind zu viele Gruppen zu trennen oder zu verteilen.</translation>
    </message>
    <message>
        <source>The picture for %1 could not be made.</source>
        <translation>Das Bild für %1 konnte nicht erstellt werden.</translation>
    </message>
    <message>
        <source>%1 (higher is better)</source>
        <translation>%1 (höher ist besser)</translation>
    </message>
    <message>
        <source>%1 (lower is better)</source>
        <translation>%1 (niedriger ist besser)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>A division, and a sentence about it.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The same in every run.</source>
        <translation>In jedem Lauf gleich.</translation>
    </message>
    <message>
        <source>Higher is better. Best: %1.</source>
        <translation>Höher ist besser. Am besten: %1.</translation>
    </message>
    <message>
        <source>Lower is better. Best: %1.</source>
        <translation>Niedriger ist besser. Am besten: %1.</translation>
    </message>
    <message>
        <source>No run has teams yet.</source>
        <translation>Noch hat kein Lauf Teams.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <extracomment>A setting and its value: &quot;Alpha 0.25&quot;.
----------
A number of players, and their position.</extracomment>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>neither</source>
        <translation>weder noch</translation>
    </message>
    <message>
        <source>higher</source>
        <translation>höher</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>niedriger</translation>
    </message>
    <message>
        <source>Skill gap %1. The less colour, the more even.</source>
        <translation>Fähigkeitsabstand %1. Je weniger Farbe, desto ausgeglichener.</translation>
    </message>
    <message>
        <source>The trade-off</source>
        <translation>Der Kompromiss</translation>
    </message>
    <message>
        <source>Best trade-offs (Pareto front)</source>
        <translation>Beste Kompromisse (Pareto-Front)</translation>
    </message>
    <message>
        <source>Beaten, or breaks a rule</source>
        <translation>Übertroffen oder regelwidrig</translation>
    </message>
    <message>
        <source>Rules broken</source>
        <translation>Verletzte Regeln</translation>
    </message>
    <message>
        <source>A snake draft pays no heed to rules.</source>
        <translation>Eine Reihum-Wahl achtet nicht auf Regeln.</translation>
    </message>
    <message>
        <source>A dash means that there is no finite value.</source>
        <translation>Ein Strich heißt, dass es keinen endlichen Wert gibt.</translation>
    </message>
    <message>
        <source>These teams</source>
        <translation>Diese Teams</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Besser</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>In a snake draft, teams take turns to pick the strongest player left. The better figure is bold.</source>
        <translation>Bei der Reihum-Wahl nehmen die Teams abwechselnd, hin und zurück, den stärksten übrigen Spieler. Der bessere Wert ist fett.</translation>
    </message>
    <message>
        <source>Figures by team</source>
        <translation>Zahlen je Team</translation>
    </message>
    <message>
        <source>Even teams are close to all players’ strength: average %1, standard deviation %2.</source>
        <translation>Ausgeglichene Teams liegen nah an der Stärke aller Spieler: Schnitt %1, Standardabweichung %2.</translation>
    </message>
    <message>
        <source>All players</source>
        <translation>Alle Spieler</translation>
    </message>
    <message>
        <source>%1 weaker</source>
        <translation>%1 schwächer</translation>
    </message>
    <message>
        <source>average</source>
        <translation>Schnitt</translation>
    </message>
    <message>
        <source>%1 stronger</source>
        <translation>%1 stärker</translation>
    </message>
    <message>
        <source>%1 has no players.</source>
        <translation>%1 hat keine Spieler.</translation>
    </message>
    <message>
        <source>%1
%2: %3
All players: %4</source>
        <translation>%1
%2: %3
Alle Spieler: %4</translation>
    </message>
    <message>
        <source>Overall</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>%1
The weakest %2% of the players have %3% of the strength.</source>
        <translation>%1
Die schwächsten %2 % der Spieler haben %3 % der Stärke.</translation>
    </message>
    <message>
        <source>Share of the players, weakest first</source>
        <translation>Anteil der Spieler, schwächste zuerst</translation>
    </message>
    <message>
        <source>Share of the team’s strength</source>
        <translation>Anteil an der Teamstärke</translation>
    </message>
    <message>
        <source>All players equal</source>
        <translation>Alle Spieler gleich</translation>
    </message>
    <message>
        <source>Most equal: %1</source>
        <translation>Am gleichmäßigsten: %1</translation>
    </message>
    <message>
        <source>Least equal: %1</source>
        <translation>Am ungleichsten: %1</translation>
    </message>
    <message>
        <source>How each team shares its strength (Lorenz curves)</source>
        <translation>Wie sich die Stärke im Team verteilt (Lorenzkurven)</translation>
    </message>
    <message>
        <source>The deeper a curve sags, the more the team leans on its best players. Similar teams have similar curves.</source>
        <translation>Je tiefer eine Kurve durchhängt, desto mehr hängt das Team von seinen besten Spielern ab. Ähnliche Teams haben ähnliche Kurven.</translation>
    </message>
    <message>
        <source>Skill profiles</source>
        <translation>Fähigkeitsprofile</translation>
    </message>
    <message>
        <source>The roster has no skills.</source>
        <translation>Die Spielerliste hat keine Fähigkeiten.</translation>
    </message>
    <message>
        <source>Skill</source>
        <translation>Fähigkeit</translation>
    </message>
    <message>
        <source>Team average</source>
        <translation>Teamschnitt</translation>
    </message>
    <message>
        <source>Team average, from %1 at the centre to %2 at the rim</source>
        <translation>Teamschnitt, von %1 in der Mitte bis %2 am Rand</translation>
    </message>
    <message>
        <source>Highest team average</source>
        <translation>Höchster Teamschnitt</translation>
    </message>
    <message>
        <source>Lowest team average</source>
        <translation>Niedrigster Teamschnitt</translation>
    </message>
    <message>
        <source>Even teams have the same shape.</source>
        <translation>Ausgeglichene Teams haben die gleiche Form.</translation>
    </message>
    <message>
        <source>Even teams stand level.</source>
        <translation>Ausgeglichene Teams liegen gleichauf.</translation>
    </message>
    <message>
        <source>The widest gap between two teams is %1, in %2.</source>
        <translation>Der größte Abstand zwischen zwei Teams ist %1, bei %2.</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Average in a snake draft: %1</source>
        <translation>Schnitt bei Reihum-Wahl: %1</translation>
    </message>
    <message>
        <source>%1
%2, strength %3</source>
        <translation>%1
%2, Stärke %3</translation>
    </message>
    <message>
        <source>The skill gap is %1; a snake draft leaves %2 and grants fewer requests.</source>
        <translation>Der Fähigkeitsabstand ist %1; eine Reihum-Wahl ergibt %2 und erfüllt weniger Wünsche.</translation>
    </message>
    <message>
        <source>The skill gap is %1; a snake draft leaves %2.</source>
        <translation>Der Fähigkeitsabstand ist %1; eine Reihum-Wahl ergibt %2.</translation>
    </message>
    <message>
        <source>The less colour, the more even.</source>
        <translation>Je weniger Farbe, desto ausgeglichener.</translation>
    </message>
    <message>
        <source>Skills by team</source>
        <translation>Fähigkeiten je Team</translation>
    </message>
    <message>
        <source>Average of all players</source>
        <translation>Schnitt aller Spieler</translation>
    </message>
    <message>
        <source>%1
Average: %2
Total: %3</source>
        <translation>%1
Schnitt: %2
Summe: %3</translation>
    </message>
    <message>
        <source>The dots are a sample of the players.</source>
        <translation>Die Punkte sind eine Stichprobe der Spieler.</translation>
    </message>
    <message>
        <source>Each dot is a player.</source>
        <translation>Jeder Punkt ist ein Spieler.</translation>
    </message>
    <message>
        <source>The gap in team averages is %1; a snake draft leaves %2.</source>
        <translation>Der Abstand im Teamschnitt ist %1; eine Reihum-Wahl ergibt %2.</translation>
    </message>
    <message>
        <source>Strength by team</source>
        <translation>Stärke je Team</translation>
    </message>
    <message>
        <source>Inequality within each team (Gini)</source>
        <translation>Ungleichheit in jedem Team (Gini)</translation>
    </message>
    <message>
        <source>Gini (0 = all players equal)</source>
        <translation>Gini (0 = alle Spieler gleich)</translation>
    </message>
    <message>
        <source>Friendship within each team (cohesion)</source>
        <translation>Freundschaft in jedem Team (Zusammenhalt)</translation>
    </message>
    <message>
        <source>There are no requests to count. Add them under Relationships.</source>
        <translation>Es gibt keine Wünsche zu zählen. Tragen Sie sie unter „Beziehungen“ ein.</translation>
    </message>
    <message>
        <source>Taller bars are teams with more friends.</source>
        <translation>Höhere Balken sind Teams mit mehr Freunden.</translation>
    </message>
    <message>
        <source>Requests per pair of team-mates</source>
        <translation>Wünsche je Mitspielerpaar</translation>
    </message>
    <message numerus="yes">
        <source>Granted: %1 of %Ln request(s); in a snake draft %2.</source>
        <translation>
            <numerusform>Erfüllt: %1 von %Ln Wunsch; bei Reihum-Wahl %2.</numerusform>
            <numerusform>Erfüllt: %1 von %Ln Wünschen; bei Reihum-Wahl %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Players, rules or settings have changed since these teams were formed.</source>
        <translation>Spieler, Regeln oder Einstellungen haben sich geändert, seit diese Teams gebildet wurden.</translation>
    </message>
    <message numerus="yes">
        <source>Not on a team: %n player(s).</source>
        <translation>
            <numerusform>Ohne Team: %Ln Spieler.</numerusform>
            <numerusform>Ohne Team: %Ln Spieler.</numerusform>
        </translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Verlässt</translation>
    </message>
    <message>
        <source>Joins</source>
        <translation>Kommt zu</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Verwendet</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Dafür reicht der Arbeitsspeicher nicht.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong: %1</source>
        <translation>Ein unerwarteter Fehler ist aufgetreten: %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>%1 joins %2.</source>
        <translation>%1 kommt zu %2.</translation>
    </message>
    <message>
        <source>%1 moves from %2 to %3.</source>
        <translation>%1 wechselt von %2 zu %3.</translation>
    </message>
    <message>
        <source>Stopped. These are the best teams so far.</source>
        <translation>Gestoppt. Dies sind die bisher besten Teams.</translation>
    </message>
    <message>
        <source>Teams formed. With these settings, no better teams exist.</source>
        <translation>Teams gebildet. Mit diesen Einstellungen gibt es keine besseren.</translation>
    </message>
    <message>
        <source>Teams formed.</source>
        <translation>Teams gebildet.</translation>
    </message>
    <message>
        <source>These rules cannot all be met. Change one or switch it off, then try again.</source>
        <translation>Diese Regeln sind nicht alle zugleich erfüllbar. Ändern Sie eine oder schalten Sie sie aus und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Stopped before any new teams were found.</source>
        <translation>Gestoppt, bevor neue Teams gefunden wurden.</translation>
    </message>
    <message>
        <source>No other option was found that is about as fair. The teams are unchanged.</source>
        <translation>Es wurde keine andere, ähnlich faire Variante gefunden. Die Teams bleiben unverändert.</translation>
    </message>
    <message>
        <source>No teams that meet every rule were found in time. There may be some: raise the time limit under Advanced, or ease a rule.</source>
        <translation>In der Zeit wurden keine Teams gefunden, die alle Regeln erfüllen. Es kann welche geben: Erhöhen Sie das Zeitlimit unter „Erweitert“ oder lockern Sie eine Regel.</translation>
    </message>
    <message>
        <source>Nobody needs to move.</source>
        <translation>Niemand muss wechseln.</translation>
    </message>
    <message>
        <source>These settings give the same teams.</source>
        <translation>Diese Einstellungen ergeben die gleichen Teams.</translation>
    </message>
    <message>
        <source>Players, rules or settings have changed since the teams were formed.</source>
        <translation>Spieler, Regeln oder Einstellungen haben sich geändert, seit die Teams gebildet wurden.</translation>
    </message>
    <message numerus="yes">
        <source>%n more rule(s) broken.</source>
        <translation>
            <numerusform>%Ln weitere Regel verletzt.</numerusform>
            <numerusform>%Ln weitere Regeln verletzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>%1 is the file that this roster came from. Replace it?</source>
        <translation>Aus %1 stammt diese Spielerliste. Datei ersetzen?</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>%1 gibt es schon. Ersetzen?</translation>
    </message>
    <message>
        <source>%1 would reveal the ratings. For families, use one of: %2</source>
        <translation>%1 würde die Bewertungen verraten. Für Eltern eignen sich: %2</translation>
    </message>
    <message>
        <source>The name %1 must end in one of: %2</source>
        <translation>Der Name %1 braucht eine dieser Endungen: %2</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Datei wird gelesen…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Its values can be spread over the teams.</source>
        <translation>Die Werte lassen sich auf die Teams verteilen.</translation>
    </message>
    <message>
        <source>Who each player wants to be with.</source>
        <translation>Mit wem jeder Spieler zusammen sein möchte.</translation>
    </message>
    <message>
        <source>Who each player would rather not be with.</source>
        <translation>Mit wem jeder Spieler lieber nicht zusammen wäre.</translation>
    </message>
    <message>
        <source>Those who are out stay in the roster, unticked.</source>
        <translation>Wer aussetzt, bleibt ohne Haken in der Spielerliste.</translation>
    </message>
    <message>
        <source>The teams to start from.</source>
        <translation>Die Teams, von denen ausgegangen wird.</translation>
    </message>
    <message>
        <source>Stays in the roster and its exports.</source>
        <translation>Bleibt in der Spielerliste und ihren Exporten.</translation>
    </message>
    <message>
        <source>Click a column to change how it is read.</source>
        <translation>Klicken Sie auf eine Spalte, um zu ändern, wie sie gelesen wird.</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Eingefügter Text</translation>
    </message>
    <message>
        <source>Update from file</source>
        <translation>Aus Datei aktualisieren</translation>
    </message>
    <message>
        <source>Import relationships</source>
        <translation>Beziehungen importieren</translation>
    </message>
    <message numerus="yes">
        <source>Added %n relationship(s).</source>
        <translation>
            <numerusform>%Ln Beziehung hinzugefügt.</numerusform>
            <numerusform>%Ln Beziehungen hinzugefügt.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Review names…</source>
        <translation>&amp;Namen prüfen…</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Avoid</source>
        <translation>Meiden</translation>
    </message>
    <message>
        <source>Plays today</source>
        <translation>Heute dabei</translation>
    </message>
    <message>
        <source>Keep as is</source>
        <translation>So lassen</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Schritt %1: %2</translation>
    </message>
    <message>
        <source>Ratings</source>
        <translation>Bewertungen</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>The error on the ratings went from %1 to %2.</source>
        <translation>Der Fehler bei den Bewertungen ging von %1 auf %2.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>Sits out today</source>
        <translation>Setzt heute aus</translation>
    </message>
    <message>
        <source>Not rated. This estimate is used until you type a rating.</source>
        <translation>Nicht bewertet. Diese Schätzung gilt, bis Sie eine Bewertung eingeben.</translation>
    </message>
    <message>
        <source>“%1” does not say whether someone plays. Use “yes” or “no”.</source>
        <translation>„%1“ sagt nicht, ob jemand mitspielt. Schreiben Sie „ja“ oder „nein“.</translation>
    </message>
    <message>
        <source>Strength is worked out from the ratings, so “%1” cannot go here.</source>
        <translation>Die Stärke wird aus den Bewertungen berechnet, daher kann „%1“ hier nicht stehen.</translation>
    </message>
    <message>
        <source>Teams are changed on the Teams page, so “%1” cannot go here.</source>
        <translation>Teams ändern Sie auf der Seite „Teams“, daher kann „%1“ hier nicht stehen.</translation>
    </message>
    <message>
        <source>%1 cannot be linked to themselves.</source>
        <translation>%1 kann keine Beziehung zu sich selbst haben.</translation>
    </message>
    <message>
        <source>Nobody in the roster is named “%1”.</source>
        <translation>Niemand in der Spielerliste heißt „%1“.</translation>
    </message>
    <message>
        <source>Several players are named “%1”. Type the whole name, or link them on the Relationships page.</source>
        <translation>Mehrere Spieler heißen „%1“. Geben Sie den ganzen Namen ein oder verbinden Sie sie auf der Seite „Beziehungen“.</translation>
    </message>
    <message>
        <source>Plays</source>
        <translation>Dabei</translation>
    </message>
    <message>
        <source>Friction</source>
        <translation>Reibung</translation>
    </message>
    <message>
        <source>No team</source>
        <translation>Kein Team</translation>
    </message>
    <message>
        <source>Weight: %1</source>
        <translation>Gewicht: %1</translation>
    </message>
    <message>
        <source>They are on different teams.</source>
        <translation>Sie sind in verschiedenen Teams.</translation>
    </message>
    <message>
        <source>This rule is switched off.</source>
        <translation>Diese Regel ist ausgeschaltet.</translation>
    </message>
    <message>
        <source>Kind of link</source>
        <translation>Art der Beziehung</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>How much a request or friction counts. 2 counts twice as much as 1.</source>
        <translation>Wie viel ein Wunsch oder eine Reibung zählt. 2 zählt doppelt so viel wie 1.</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>Wunsch</translation>
    </message>
    <message>
        <source>Must be together</source>
        <translation>Immer zusammen</translation>
    </message>
    <message>
        <source>Must be apart</source>
        <translation>Immer getrennt</translation>
    </message>
    <message>
        <source>%1 would like to be with %2.</source>
        <translation>%1 möchte mit %2 in ein Team.</translation>
    </message>
    <message>
        <source>%1 would rather not be with %2.</source>
        <translation>%1 möchte lieber nicht mit %2 in ein Team.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) placed differently from %1.</source>
        <translation>
            <numerusform>%Ln Spieler anders eingeteilt als bei %1.</numerusform>
            <numerusform>%Ln Spieler anders eingeteilt als bei %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Comparison of settings, %1. Varied: %2.</source>
        <translation>Vergleich von Einstellungen, %1. Variiert: %2.</translation>
    </message>
    <message>
        <source>The figures</source>
        <translation>Die Zahlen</translation>
    </message>
    <message>
        <source>Settings that all runs share</source>
        <translation>Gemeinsame Einstellungen aller Läufe</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation>
            <numerusform>%Ln Spieler</numerusform>
            <numerusform>%Ln Spieler</numerusform>
        </translation>
    </message>
    <message>
        <source>Not on a team yet</source>
        <translation>Noch ohne Team</translation>
    </message>
    <message>
        <source>Players were moved by hand after the teams were formed.</source>
        <translation>Nach dem Bilden der Teams wurden Spieler von Hand verschoben.</translation>
    </message>
    <message>
        <source>These teams were imported or made by hand.</source>
        <translation>Diese Teams wurden importiert oder von Hand erstellt.</translation>
    </message>
    <message>
        <source>It is proved that no teams score better under these settings.</source>
        <translation>Es ist bewiesen, dass mit diesen Einstellungen keine Teams besser abschneiden.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s), average %1</source>
        <translation>
            <numerusform>%Ln Spieler, Schnitt %1</numerusform>
            <numerusform>%Ln Spieler, Schnitt %1</numerusform>
        </translation>
    </message>
    <message>
        <source>No players</source>
        <translation>Keine Spieler</translation>
    </message>
    <message>
        <source>* A blank rating was estimated.</source>
        <translation>* Eine fehlende Bewertung wurde geschätzt.</translation>
    </message>
    <message>
        <source>Not playing: %1</source>
        <translation>Nicht dabei: %1</translation>
    </message>
    <message>
        <source>Met</source>
        <translation>Erfüllt</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>Verletzt</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>These are the current settings. They did not produce the teams in this report.</source>
        <translation>Dies sind die aktuellen Einstellungen. Die Teams in diesem Bericht stammen nicht daraus.</translation>
    </message>
    <message>
        <source>These settings produced the teams as they were before the moves by hand.</source>
        <translation>Diese Einstellungen ergaben die Teams, wie sie vor den Wechseln von Hand waren.</translation>
    </message>
    <message>
        <source>With a time limit, a faster or slower computer may find other teams from these settings.</source>
        <translation>Mit einem Zeitlimit kann ein schnellerer oder langsamerer Computer bei diesen Einstellungen andere Teams finden.</translation>
    </message>
    <message>
        <source>Organiser’s report, %1. It shows ratings: do not hand it to players or families.</source>
        <translation>Trainerbericht, %1. Er zeigt Bewertungen: nicht an Spieler oder Eltern weitergeben.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation>Das PDF konnte nicht erstellt werden.</translation>
    </message>
    <message>
        <source>There are no teams yet.</source>
        <translation>Es gibt noch keine Teams.</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>Druckvorschau</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Nothing was printed. Check the printer or the file.</source>
        <translation>Es wurde nichts gedruckt. Prüfen Sie den Drucker oder die Datei.</translation>
    </message>
    <message numerus="yes">
        <source>%n team(s)</source>
        <translation>
            <numerusform>%Ln Team</numerusform>
            <numerusform>%Ln Teams</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n player(s)</source>
        <translation>
            <numerusform>Höchstens %Ln Spieler</numerusform>
            <numerusform>Höchstens %Ln Spieler</numerusform>
        </translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Team sizes</source>
        <translation>Teamgrößen</translation>
    </message>
    <message>
        <source>Levelled</source>
        <translation>Angeglichen</translation>
    </message>
    <message>
        <source>Team averages</source>
        <translation>Teamschnitt</translation>
    </message>
    <message>
        <source>Team totals</source>
        <translation>Teamsummen</translation>
    </message>
    <message>
        <source>Skill weights</source>
        <translation>Gewichtung</translation>
    </message>
    <message>
        <source>Balance (alpha)</source>
        <translation>Balance (Alpha)</translation>
    </message>
    <message>
        <source>Mutual requests only</source>
        <translation>Nur gegenseitige Wünsche</translation>
    </message>
    <message>
        <source>Spread strongest and weakest</source>
        <translation>Stärkste und Schwächste verteilen</translation>
    </message>
    <message>
        <source>Mixed evenly</source>
        <translation>Gleichmäßig gemischt</translation>
    </message>
    <message>
        <source>Locked players</source>
        <translation>Fixierte Spieler</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Categories in the network</source>
        <translation>Kategorien im Netz</translation>
    </message>
    <message>
        <source>Reduction to one strength</source>
        <translation>Reduktion auf eine Stärke</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>Evensides version</source>
        <translation>Evensides-Version</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (Fortsetzung)</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>„%1“ ändern</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>If you don&apos;t, they will be lost.</source>
        <translation>Sonst gehen sie verloren.</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Replace “%1”?</source>
        <translation>„%1“ ersetzen?</translation>
    </message>
    <message>
        <source>A file with this name exists already.</source>
        <translation>Eine Datei mit diesem Namen gibt es schon.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Zuletzt &amp;verwendet</translation>
    </message>
    <message>
        <source>&amp;Clear this list</source>
        <translation>Liste &amp;leeren</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation>Beis&amp;piel öffnen</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Teams</source>
        <translation>&amp;Teams</translation>
    </message>
    <message>
        <source>A&amp;dvanced</source>
        <translation>&amp;Erweitert</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Design</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Symbolleiste</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) too many</source>
        <translation>
            <numerusform>%Ln Spieler zu viel</numerusform>
            <numerusform>%Ln Spieler zu viel</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) short</source>
        <translation>
            <numerusform>%Ln Spieler zu wenig</numerusform>
            <numerusform>%Ln Spieler zu wenig</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) broken</source>
        <translation>
            <numerusform>%Ln Regel verletzt</numerusform>
            <numerusform>%Ln Regeln verletzt</numerusform>
        </translation>
    </message>
    <message>
        <source>Locked on %1</source>
        <translation>Fixiert in %1</translation>
    </message>
    <message>
        <source>Strength: %1 (estimated)</source>
        <translation>Stärke: %1 (geschätzt)</translation>
    </message>
    <message>
        <source>Strength: %1</source>
        <translation>Stärke: %1</translation>
    </message>
    <message>
        <source>not rated</source>
        <translation>nicht bewertet</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Fixiert</translation>
    </message>
    <message>
        <source>Average %1, total %2</source>
        <translation>Schnitt %1, Summe %2</translation>
    </message>
    <message>
        <source>%1: %2 (everyone: %3)</source>
        <translation>%1: %2 (alle: %3)</translation>
    </message>
    <message>
        <source>Nothing else changes</source>
        <translation>Sonst ändert sich nichts</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>Rename team</source>
        <translation>Team umbenennen</translation>
    </message>
    <message>
        <source>Change team colour</source>
        <translation>Teamfarbe ändern</translation>
    </message>
    <message>
        <source>Proved best</source>
        <translation>Nachweislich optimal</translation>
    </message>
    <message>
        <source>A plain draft by strength, which ignores rules and requests.</source>
        <translation>Eine einfache Wahl nach Stärke, die Regeln und Wünsche ignoriert.</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>Beste gefundene Teams</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>Bisher am besten</translation>
    </message>
    <message>
        <source>The search is still running.</source>
        <translation>Die Suche läuft noch.</translation>
    </message>
    <message>
        <source>Your own teams</source>
        <translation>Ihre eigenen Teams</translation>
    </message>
    <message>
        <source>These teams came from a file or were made by hand.</source>
        <translation>Diese Teams stammen aus einer Datei oder wurden von Hand erstellt.</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Veraltet</translation>
    </message>
    <message>
        <source>Changed by hand</source>
        <translation>Von Hand geändert</translation>
    </message>
    <message>
        <source>The figures are those of the teams as they are now.</source>
        <translation>Die Zahlen gelten für die Teams, wie sie jetzt sind.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>A player, and the time that they cannot make.</extracomment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Review names…</source>
        <translation>Namen prüfen…</translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) in requests could not be matched with a player.</source>
        <translation>
            <numerusform>%Ln Name in den Wünschen ließ sich keinem Spieler zuordnen.</numerusform>
            <numerusform>%Ln Namen in den Wünschen ließen sich keinem Spieler zuordnen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Coach&apos;s guide</source>
        <translation>Anleitung für Trainer</translation>
    </message>
    <message>
        <source>Stacks the strongest</source>
        <translation>Häuft die Stärksten</translation>
    </message>
    <message>
        <source>Spreads the strongest</source>
        <translation>Verteilt die Stärksten</translation>
    </message>
    <message>
        <source>Stacks the weakest</source>
        <translation>Häuft die Schwächsten</translation>
    </message>
    <message>
        <source>Spreads the weakest</source>
        <translation>Verteilt die Schwächsten</translation>
    </message>
    <message>
        <source>Stacks the unrated</source>
        <translation>Häuft die Unbewerteten</translation>
    </message>
    <message>
        <source>Spreads the unrated</source>
        <translation>Verteilt die Unbewerteten</translation>
    </message>
    <message>
        <source>Mixes “%1” less evenly</source>
        <translation>Mischt „%1“ weniger gleichmäßig</translation>
    </message>
    <message>
        <source>Mixes “%1” more evenly</source>
        <translation>Mischt „%1“ gleichmäßiger</translation>
    </message>
    <message>
        <source>This rule needs ratings. Add a skill on the Players page.</source>
        <translation>Diese Regel braucht Bewertungen. Fügen Sie auf der Seite „Spieler“ eine Fähigkeit hinzu.</translation>
    </message>
    <message>
        <source>The spread of ratings inside the teams. Fair teams each hold all of it.</source>
        <translation>Die Streuung der Bewertungen innerhalb der Teams. Faire Teams enthalten jeweils die ganze Streuung.</translation>
    </message>
    <message>
        <source>How much better players fit their own team than another; 0 or less is fair.</source>
        <translation>Wie viel besser Spieler zum eigenen Team passen als zu einem anderen; 0 oder weniger ist fair.</translation>
    </message>
    <message>
        <source>How far the teams overlap in their ratings.</source>
        <translation>Wie stark sich die Teams in ihren Bewertungen überschneiden.</translation>
    </message>
    <message>
        <source>Runs share their best teams, so forming teams with one of these values may give others.</source>
        <translation>Die Läufe teilen ihre besten Teams. „Teams bilden“ kann mit einem dieser Werte daher andere ergeben.</translation>
    </message>
    <message>
        <source>The network&apos;s training did not converge.</source>
        <translation>Das Training des Netzes ist nicht konvergiert.</translation>
    </message>
    <message>
        <source>A cell in row %1 is too long for a workbook: “%2…”. Shorten it, or export a CSV file.</source>
        <translation>Eine Zelle in Zeile %1 ist zu lang für eine Arbeitsmappe: „%2…“. Kürzen Sie sie, oder exportieren Sie eine CSV-Datei.</translation>
    </message>
    <message>
        <source>The columns have no titles. Check that all those read as skills are ratings.</source>
        <translation>Die Spalten haben keine Titel. Prüfen Sie, ob alle als Fähigkeit gelesenen Spalten Bewertungen enthalten.</translation>
    </message>
    <message>
        <source>These are listed as staff, and will sit out: %1.</source>
        <translation>Diese Personen sind als Betreuer aufgeführt und setzen aus: %1.</translation>
    </message>
    <message>
        <source>From “%1” on, the columns are taken for a table of their own, and are not counted.</source>
        <translation>Ab „%1“ gelten die Spalten als eigene Tabelle und werden nicht mitgezählt.</translation>
    </message>
    <message>
        <source>Those in “%1” are not read as players. Give each player a row of their own.</source>
        <translation>Die Namen in „%1“ werden nicht als Spieler gelesen. Geben Sie jedem Spieler eine eigene Zeile.</translation>
    </message>
    <message>
        <source>These rows were named, but are empty: %1.</source>
        <translation>Diese Zeilen wurden angegeben, sind aber leer: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s accents were garbled, and have been mended.</source>
        <translation>Umlaute und Akzente der Datei waren verstümmelt und wurden repariert.</translation>
    </message>
    <message>
        <source>These rows are hidden, and were read too: %1.</source>
        <translation>Diese Zeilen sind ausgeblendet und wurden mitgelesen: %1.</translation>
    </message>
    <message>
        <source>These columns are hidden, and were read too: %1.</source>
        <translation>Diese Spalten sind ausgeblendet und wurden mitgelesen: %1.</translation>
    </message>
    <message>
        <source>These rows have cells that are struck out, and were read too: %1.</source>
        <translation>Diese Zeilen haben durchgestrichene Zellen und wurden mitgelesen: %1.</translation>
    </message>
    <message>
        <source>Categories by team</source>
        <translation>Kategorien je Team</translation>
    </message>
    <message>
        <source>How many players of each kind a team has. A bold figure is above or below an even share.</source>
        <translation>Wie viele Spieler jeder Art ein Team hat. Eine fette Zahl liegt über oder unter dem gleichmäßigen Anteil.</translation>
    </message>
    <message>
        <source>No team has players of different strength.</source>
        <translation>Kein Team hat Spieler verschiedener Stärke.</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>PDF, a page for each team</source>
        <translation>PDF, eine Seite je Team</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>CSV with commas</source>
        <translation>CSV mit Kommas</translation>
    </message>
    <message>
        <source>CSV with semicolons</source>
        <translation>CSV mit Semikolons</translation>
    </message>
    <message>
        <source>The run was stopped early or built on other teams, so these settings may give different ones.</source>
        <translation>Der Lauf wurde vorzeitig gestoppt oder baute auf anderen Teams auf. Diese Einstellungen können daher andere Teams ergeben.</translation>
    </message>
    <message>
        <source>The same roster, rules and settings give the same teams again.</source>
        <translation>Dieselbe Spielerliste mit denselben Regeln und Einstellungen ergibt wieder dieselben Teams.</translation>
    </message>
    <message>
        <source>Organiser’s report, %1. Do not hand it to players or families.</source>
        <translation>Trainerbericht, %1. Nicht an Spieler oder Familien weitergeben.</translation>
    </message>
    <message>
        <source>Convolution (GCN)</source>
        <translation>Faltung (GCN)</translation>
    </message>
    <message>
        <source>Attention (GAT)</source>
        <translation>Attention (GAT)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>L2 norm</source>
        <translation>L2-Norm</translation>
    </message>
    <message>
        <source>Weighted L2 norm</source>
        <translation>Gewichtete L2-Norm</translation>
    </message>
    <message>
        <source>PCA</source>
        <translation>PCA</translation>
    </message>
    <message>
        <source>Autoencoder</source>
        <translation>Autoencoder</translation>
    </message>
    <message>
        <source>Weighted mean</source>
        <translation>Gewichtetes Mittel</translation>
    </message>
    <message>
        <source>All equal</source>
        <translation>Alle gleich</translation>
    </message>
    <message>
        <source>No ratings</source>
        <translation>Keine Bewertungen</translation>
    </message>
    <message>
        <source>All players count as equally strong. Add a skill on the Players page to even out the teams.</source>
        <translation>Alle Spieler gelten als gleich stark. Fügen Sie auf der Seite „Spieler“ eine Fähigkeit hinzu, um die Teams auszugleichen.</translation>
    </message>
    <message>
        <source>%1 needs a value, but %2 follows. If that is the value, write %1=%2</source>
        <translation>%1 braucht einen Wert, aber es folgt %2. Wenn das der Wert ist, schreiben Sie %1=%2</translation>
    </message>
    <message>
        <source>Looking for options…</source>
        <translation>Varianten werden gesucht…</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Likely jobs</source>
        <translation>Vermutliche Aufgaben</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Fragen</translation>
    </message>
    <message>
        <source>This needs --divide, which names the column of divisions.</source>
        <translation>Dafür ist --divide nötig, das die Spalte der Staffeln nennt.</translation>
    </message>
    <message>
        <source>There is no division “%1”. The divisions are: %2</source>
        <translation>Es gibt keine Staffel „%1“. Die Staffeln sind: %2</translation>
    </message>
    <message>
        <source>Games</source>
        <translation>Spiele</translation>
    </message>
    <message>
        <source>Give or take</source>
        <translation>Plus/minus</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>Eingegeben</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message numerus="yes">
        <source>%Ln result(s).</source>
        <translation>
            <numerusform>%Ln Ergebnis.</numerusform>
            <numerusform>%Ln Ergebnisse.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is a project, which has its own roster. Leave out --roster.</source>
        <translation>%1 ist ein Projekt mit eigener Spielerliste. Lassen Sie --roster weg.</translation>
    </message>
    <message>
        <source>The options for reading a file apply to the roster, so they need --roster.</source>
        <translation>Die Optionen zum Lesen einer Datei gelten für die Spielerliste und brauchen daher --roster.</translation>
    </message>
    <message>
        <source>%1 has no results.</source>
        <translation>%1 hat keine Ergebnisse.</translation>
    </message>
    <message>
        <source>%1 (as now)</source>
        <translation>%1 (wie jetzt)</translation>
    </message>
    <message>
        <source>Cannot make their time</source>
        <translation>Können an ihrem Termin nicht</translation>
    </message>
    <message>
        <source>Concerns</source>
        <translation>Auffälligkeiten</translation>
    </message>
    <message>
        <source>Planning; Ctrl+C keeps the best so far</source>
        <translation>Planung läuft; Strg+C behält das bisher Beste</translation>
    </message>
    <message>
        <source>--rounds is needed: the number of rounds to plan.</source>
        <translation>--rounds fehlt: die Zahl der zu planenden Runden.</translation>
    </message>
    <message>
        <source>Stopped early. This is the best plan until then.</source>
        <translation>Vorzeitig gestoppt. Dies ist der bis dahin beste Plan.</translation>
    </message>
    <message>
        <source>--divide forms each on its own.</source>
        <translation>--divide bildet jede für sich.</translation>
    </message>
    <message>
        <source>--bench needs --sizes, which says how many play.</source>
        <translation>--bench braucht --sizes, das angibt, wie viele spielen.</translation>
    </message>
    <message>
        <source>--most-moves needs --keep, which names the earlier teams.</source>
        <translation>--most-moves braucht --keep, das die früheren Teams nennt.</translation>
    </message>
    <message>
        <source>A roster (CSV, TSV, XLSX, XLS, ODS) or an .evensides project.</source>
        <translation>Eine Spielerliste (CSV, TSV, XLSX, XLS, ODS) oder ein .evensides-Projekt.</translation>
    </message>
    <message>
        <source>Use the Hybrid method</source>
        <translation>Methode „Hybrid“ verwenden</translation>
    </message>
    <message numerus="yes">
        <source>%n more cannot make their time</source>
        <translation>
            <numerusform>%Ln mehr kann am Termin nicht</numerusform>
            <numerusform>%Ln mehr können am Termin nicht</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more can make their time</source>
        <translation>
            <numerusform>%Ln mehr kann am Termin</numerusform>
            <numerusform>%Ln mehr können am Termin</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n get(s) a lower choice</source>
        <translation>
            <numerusform>%Ln bekommt einen schlechteren Teamwunsch</numerusform>
            <numerusform>%Ln bekommen einen schlechteren Teamwunsch</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n get(s) a higher choice</source>
        <translation>
            <numerusform>%Ln bekommt einen besseren Teamwunsch</numerusform>
            <numerusform>%Ln bekommen einen besseren Teamwunsch</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more out of their first position</source>
        <translation>
            <numerusform>%Ln mehr nicht auf der ersten Position</numerusform>
            <numerusform>%Ln mehr nicht auf der ersten Position</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more in their first position</source>
        <translation>
            <numerusform>%Ln mehr auf der ersten Position</numerusform>
            <numerusform>%Ln mehr auf der ersten Position</numerusform>
        </translation>
    </message>
    <message>
        <source>Scatters “%1”</source>
        <translation>Verstreut „%1“</translation>
    </message>
    <message>
        <source>Gathers “%1”</source>
        <translation>Bündelt „%1“</translation>
    </message>
    <message>
        <source>%1 is a team of one.</source>
        <translation>%1 ist allein in einem Team.</translation>
    </message>
    <message>
        <source>%1 are each a team of one.</source>
        <translation>%1 sind jeweils allein in einem Team.</translation>
    </message>
    <message numerus="yes">
        <source>Form %n team(s)</source>
        <translation>
            <numerusform>%Ln Team bilden</numerusform>
            <numerusform>%Ln Teams bilden</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is uneven: the teams have from %2 to %3 players with “%4”.</source>
        <translation>%1 ist ungleich verteilt: Die Teams haben %2 bis %3 Spieler mit „%4“.</translation>
    </message>
    <message>
        <source>Make an even mix a rule</source>
        <translation>Gleiche Mischung zur Regel machen</translation>
    </message>
    <message>
        <source>Mix evenly</source>
        <translation>Gleichmäßig mischen</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>Some of the strongest players are stacked: %1.</source>
        <translation>Einige der stärksten Spieler ballen sich: %1.</translation>
    </message>
    <message>
        <source>Keep the strongest apart</source>
        <translation>Die Stärksten trennen</translation>
    </message>
    <message>
        <source>%1 has the strongest player, %2, as well as an extra player and the highest average.</source>
        <translation>%1 hat den stärksten Spieler, %2, dazu einen Spieler mehr und den höchsten Schnitt.</translation>
    </message>
    <message>
        <source>Level the totals</source>
        <translation>Summen angleichen</translation>
    </message>
    <message>
        <source>Give friends less weight</source>
        <translation>Freunde weniger gewichten</translation>
    </message>
    <message>
        <source>Give wishes less weight</source>
        <translation>Teamwünsche weniger gewichten</translation>
    </message>
    <message>
        <source>%1 averages %2, far from its aim of %3.</source>
        <translation>%1 hat einen Schnitt von %2, weit weg vom Ziel %3.</translation>
    </message>
    <message>
        <source>%1 averages %2, far from the roster&apos;s %3.</source>
        <translation>%1 hat einen Schnitt von %2, weit weg von den %3 der Spielerliste.</translation>
    </message>
    <message>
        <source>Form the teams again</source>
        <translation>Teams neu bilden</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) got none of their requests: %1.</source>
        <translation>
            <numerusform>Bei %Ln Spieler wurde kein Wunsch erfüllt: %1.</numerusform>
            <numerusform>Bei %Ln Spielern wurde kein Wunsch erfüllt: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give friends more weight</source>
        <translation>Freunde stärker gewichten</translation>
    </message>
    <message>
        <source>Put with %1</source>
        <translation>Zu %1 stellen</translation>
    </message>
    <message>
        <source>%1 got none of their requests (%2).</source>
        <translation>Bei %1 wurde kein Wunsch erfüllt (%2).</translation>
    </message>
    <message>
        <source>Players with friction share a team: %1.</source>
        <translation>Spieler mit Reibung sind im selben Team: %1.</translation>
    </message>
    <message>
        <source>Keep them apart</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) in requests matched no player, and did not count: %1.</source>
        <translation>
            <numerusform>%Ln Name in Wünschen passte zu keinem Spieler und zählte nicht: %1.</numerusform>
            <numerusform>%Ln Namen in Wünschen passten zu keinem Spieler und zählten nicht: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Review names</source>
        <translation>Namen prüfen</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 wünscht sich %2</translation>
    </message>
    <message numerus="yes">
        <source>%n request(s) are for a player of another division, and do not count: %1.</source>
        <translation>
            <numerusform>%Ln Wunsch gilt einem Spieler einer anderen Staffel und zählt nicht: %1.</numerusform>
            <numerusform>%Ln Wünsche gelten einem Spieler einer anderen Staffel und zählen nicht: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (aim: %2)</source>
        <translation>%1 (Ziel: %2)</translation>
    </message>
    <message>
        <source>%1 rating points</source>
        <extracomment>A gap before and after a move, with its unit.</extracomment>
        <translation>%1 Bewertungspunkte</translation>
    </message>
    <message>
        <source>Gap to the aims</source>
        <translation>Abstand zu den Zielen</translation>
    </message>
    <message>
        <source>Aim gap %1</source>
        <translation>Zielabstand %1</translation>
    </message>
    <message>
        <source>Average gap %1</source>
        <translation>Abstand im Schnitt %1</translation>
    </message>
    <message>
        <source>Skill gap %1</source>
        <translation>Fähigkeitsabstand %1</translation>
    </message>
    <message>
        <source>Spread gap</source>
        <translation>Streuungsabstand</translation>
    </message>
    <message>
        <source>Spread gap %1</source>
        <translation>Streuungsabstand %1</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) change team</source>
        <translation>
            <numerusform>%Ln Spieler wechselt das Team</numerusform>
            <numerusform>%Ln Spieler wechseln das Team</numerusform>
        </translation>
    </message>
    <message>
        <source>Gain: %1. Cost: %2.</source>
        <translation>Vorteil: %1. Nachteil: %2.</translation>
    </message>
    <message>
        <source>Let the times be chosen</source>
        <translation>Termine wählen lassen</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) cannot make their team’s time: %1.</source>
        <translation>
            <numerusform>%Ln Spieler kann am Termin des Teams nicht: %1.</numerusform>
            <numerusform>%Ln Spieler können am Termin des Teams nicht: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give wishes more weight</source>
        <translation>Teamwünsche stärker gewichten</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) got none of the teams that they wished for: %1.</source>
        <translation>
            <numerusform>%Ln Spieler kam in keines der gewünschten Teams: %1.</numerusform>
            <numerusform>%Ln Spieler kamen in keines der gewünschten Teams: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation>%1 als %2</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) are not in their first position: %1.</source>
        <translation>
            <numerusform>%Ln Spieler ist nicht auf seiner ersten Position: %1.</numerusform>
            <numerusform>%Ln Spieler sind nicht auf ihrer ersten Position: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Separate divisions</source>
        <translation>Getrennte Staffeln</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) have nobody with the same %1 on their team: %2.</source>
        <translation>
            <numerusform>%Ln Spieler hat niemanden mit gleichem Wert bei %1 im Team: %2.</numerusform>
            <numerusform>%Ln Spieler haben niemanden mit gleichem Wert bei %1 im Team: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave nobody alone</source>
        <translation>Niemanden allein lassen</translation>
    </message>
    <message>
        <source>Proved best: no teams score better under these rules, locks and settings.</source>
        <translation>Nachweislich optimal: Mit diesen Regeln, Fixierungen und Einstellungen schneiden keine Teams besser ab.</translation>
    </message>
    <message>
        <source>Not proved best, but no teams score more than %1% better.</source>
        <translation>Nicht nachweislich optimal, aber keine Teams schneiden um mehr als %1 % besser ab.</translation>
    </message>
    <message>
        <source>Not proved best: better teams have not been ruled out.</source>
        <translation>Nicht nachweislich optimal: Bessere Teams sind nicht ausgeschlossen.</translation>
    </message>
    <message>
        <source>In a typical skill, the best and the worst team are %1 rating points apart; a snake draft leaves %2.</source>
        <translation>Bei einer typischen Fähigkeit liegen das beste und das schlechteste Team %1 Bewertungspunkte auseinander; bei Reihum-Wahl sind es %2.</translation>
    </message>
    <message>
        <source>The best and the worst team are %1 rating points apart; a snake draft leaves %2.</source>
        <translation>Das beste und das schlechteste Team liegen %1 Bewertungspunkte auseinander; bei Reihum-Wahl sind es %2.</translation>
    </message>
    <message>
        <source>No teams of these sizes can grant more requests than these do.</source>
        <translation>Keine Teams dieser Größen können mehr Wünsche erfüllen als diese.</translation>
    </message>
    <message numerus="yes">
        <source>No teams of these sizes can grant more than %1 of the %n request(s).</source>
        <translation>
            <numerusform>Keine Teams dieser Größen können mehr als %1 von %Ln Wunsch erfüllen.</numerusform>
            <numerusform>Keine Teams dieser Größen können mehr als %1 von %Ln Wünschen erfüllen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Alpha makes no difference: a snake draft pays no heed to it.</source>
        <translation>Alpha ändert nichts: Die Reihum-Wahl beachtet es nicht.</translation>
    </message>
    <message>
        <source>Alpha makes no difference: of two teams, the best and the worst are also the typical ones.</source>
        <translation>Alpha ändert nichts: Bei zwei Teams sind das beste und das schlechteste auch die typischen.</translation>
    </message>
    <message>
        <source>Alpha makes no difference: every skill is as level as these ratings allow.</source>
        <translation>Alpha ändert nichts: Jede Fähigkeit ist so ausgeglichen, wie diese Bewertungen es zulassen.</translation>
    </message>
    <message>
        <source>Alpha makes no difference: any other teams are proved to lose more than they gain.</source>
        <translation>Alpha ändert nichts: Alle anderen Teams verlieren nachweislich mehr, als sie gewinnen.</translation>
    </message>
    <message>
        <source>Alpha makes no difference: every other split that was tried lost more than it gained.</source>
        <translation>Alpha ändert nichts: Jede andere versuchte Einteilung verlor mehr, als sie gewann.</translation>
    </message>
    <message>
        <source>These methods arrive at the same teams.</source>
        <translation>Diese Methoden kommen zu den gleichen Teams.</translation>
    </message>
    <message>
        <source>The dial makes no difference: nobody has asked for anyone.</source>
        <translation>Der Regler ändert nichts: Niemand hat sich jemanden gewünscht.</translation>
    </message>
    <message>
        <source>The dial makes no difference: every request is granted already.</source>
        <translation>Der Regler ändert nichts: Alle Wünsche sind schon erfüllt.</translation>
    </message>
    <message>
        <source>The same teams are proved best at each of these values.</source>
        <translation>Bei jedem dieser Werte sind die gleichen Teams nachweislich optimal.</translation>
    </message>
    <message>
        <source>The same teams were the best found at each of these values.</source>
        <translation>Bei jedem dieser Werte waren die gleichen Teams die besten gefundenen.</translation>
    </message>
    <message>
        <source>Even sides</source>
        <translation>Gleich stark</translation>
    </message>
    <message>
        <source>Ranked sides</source>
        <translation>Nach Stärke gereiht</translation>
    </message>
    <message>
        <source>Partly graded</source>
        <translation>Teils abgestuft</translation>
    </message>
    <message>
        <source>Wrong team sizes</source>
        <translation>Falsche Teamgrößen</translation>
    </message>
    <message>
        <source>Same as %1</source>
        <translation>Wie %1</translation>
    </message>
    <message>
        <source>Beaten by your teams</source>
        <translation>Von Ihren Teams übertroffen</translation>
    </message>
    <message>
        <source>Beaten by %1</source>
        <translation>Von %1 übertroffen</translation>
    </message>
    <message>
        <source>Present teams</source>
        <translation>Jetzige Teams</translation>
    </message>
    <message>
        <source>The team furthest above its aim minus the one furthest below, in a typical skill, in rating points.</source>
        <translation>Das Team am weitesten über seinem Ziel minus das am weitesten darunter, bei einer typischen Fähigkeit, in Bewertungspunkten.</translation>
    </message>
    <message>
        <source>Best team minus worst in a typical skill, in rating points.</source>
        <translation>Bestes Team minus schlechtestes bei einer typischen Fähigkeit, in Bewertungspunkten.</translation>
    </message>
    <message>
        <source>The widest spread of strength in a team minus the narrowest, in rating points.</source>
        <translation>Die größte Streuung der Stärke in einem Team minus die kleinste, in Bewertungspunkten.</translation>
    </message>
    <message>
        <source>How far a typical team is from its aim in a skill, in rating points.</source>
        <translation>Wie weit ein typisches Team bei einer Fähigkeit von seinem Ziel abweicht, in Bewertungspunkten.</translation>
    </message>
    <message>
        <source>How far a typical team is from the average in a skill, in rating points.</source>
        <translation>Wie weit ein typisches Team bei einer Fähigkeit vom Schnitt abweicht, in Bewertungspunkten.</translation>
    </message>
    <message>
        <source>Standardised skill gap</source>
        <translation>Standardisierter Fähigkeitsabstand</translation>
    </message>
    <message>
        <source>Standardised spread gap</source>
        <translation>Standardisierter Streuungsabstand</translation>
    </message>
    <message>
        <source>The spread gap over the standard deviation of all players.</source>
        <translation>Der Streuungsabstand geteilt durch die Standardabweichung aller Spieler.</translation>
    </message>
    <message>
        <source>Standardised distance</source>
        <translation>Standardisierte Abweichung</translation>
    </message>
    <message>
        <source>The typical distance, in standard deviations.</source>
        <translation>Die typische Abweichung, in Standardabweichungen.</translation>
    </message>
    <message>
        <source>Exact gap in averages</source>
        <translation>Genauer Abstand im Schnitt</translation>
    </message>
    <message>
        <source>Best team minus worst, in rating points.</source>
        <translation>Bestes Team minus schlechtestes, in Bewertungspunkten.</translation>
    </message>
    <message>
        <source>Standardised gap in %1</source>
        <translation>Standardisierter Abstand bei %1</translation>
    </message>
    <message>
        <source>Standardised gap in the other skills</source>
        <translation>Standardisierter Abstand bei den übrigen Fähigkeiten</translation>
    </message>
    <message>
        <source>Cannot come</source>
        <translation>Verhindert</translation>
    </message>
    <message>
        <source>Players who cannot make their team’s time.</source>
        <translation>Spieler, die am Termin ihres Teams nicht können.</translation>
    </message>
    <message>
        <source>First choices</source>
        <translation>Erstwünsche</translation>
    </message>
    <message>
        <source>Players who are on the team that they wished for first.</source>
        <translation>Spieler, die im Team ihres Erstwunschs sind.</translation>
    </message>
    <message>
        <source>Best of both</source>
        <translation>Das Beste von beidem</translation>
    </message>
    <message>
        <source>Closest games</source>
        <translation>Knappste Spiele</translation>
    </message>
    <message>
        <source>Fairness first</source>
        <translation>Fairness zuerst</translation>
    </message>
    <message>
        <source>A bit of both</source>
        <translation>Etwas von beidem</translation>
    </message>
    <message>
        <source>Friends first</source>
        <translation>Freunde zuerst</translation>
    </message>
    <message>
        <source>Most friends</source>
        <translation>Die meisten Freunde</translation>
    </message>
    <message>
        <source>Another mix</source>
        <translation>Andere Mischung</translation>
    </message>
    <message>
        <source>A third mix</source>
        <translation>Dritte Mischung</translation>
    </message>
    <message>
        <source>Graded</source>
        <translation>Abstufung</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Options trade evenness against friends, so they need ratings and requests.</source>
        <translation>Varianten wägen Ausgeglichenheit gegen Freunde ab und brauchen daher Bewertungen und Wünsche.</translation>
    </message>
    <message>
        <source>Guest of %1</source>
        <translation>Gast von %1</translation>
    </message>
    <message>
        <source>Guest %1 of %2</source>
        <translation>Gast %1 von %2</translation>
    </message>
    <message>
        <source>The text is longer than %L1 characters. Copy only this week&apos;s list.</source>
        <translation>Der Text ist länger als %L1 Zeichen. Kopieren Sie nur die Liste dieser Woche.</translation>
    </message>
    <message>
        <source>Cannot make their team’s time</source>
        <translation>Können am Termin ihres Teams nicht</translation>
    </message>
    <message>
        <source>Bench</source>
        <translation>Ersatzbank</translation>
    </message>
    <message>
        <source>Team time</source>
        <translation>Teamtermin</translation>
    </message>
    <message>
        <source>Position given</source>
        <translation>Zugeteilte Position</translation>
    </message>
    <message>
        <source>Wish granted</source>
        <translation>Erfüllter Teamwunsch</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Division</source>
        <translation>Staffel</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Runde</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>By round</source>
        <translation>Nach Runde</translation>
    </message>
    <message>
        <source>By player</source>
        <translation>Nach Spieler</translation>
    </message>
    <message>
        <source>%1 Taken for now: %2.</source>
        <translation>%1 Vorerst angenommen: %2.</translation>
    </message>
    <message>
        <source>They play</source>
        <translation>Sie spielen</translation>
    </message>
    <message>
        <source>They sit out</source>
        <translation>Sie setzen aus</translation>
    </message>
    <message>
        <source>Only %1 sits out</source>
        <translation>Nur %1 setzt aus</translation>
    </message>
    <message>
        <source>Only %1 plays</source>
        <translation>Nur %1 spielt</translation>
    </message>
    <message>
        <source>Do those with %1 in “%2” play?</source>
        <translation>Spielen die mit %1 in „%2“ mit?</translation>
    </message>
    <message>
        <source>What does “%1”, with %2, say?</source>
        <translation>Was besagt „%1“, mit %2?</translation>
    </message>
    <message>
        <source>Nothing that counts</source>
        <translation>Nichts, was zählt</translation>
    </message>
    <message>
        <source>Who plays today</source>
        <translation>Wer heute spielt</translation>
    </message>
    <message>
        <source>A skill</source>
        <translation>Eine Fähigkeit</translation>
    </message>
    <message>
        <source>Players to avoid</source>
        <translation>Zu meidende Spieler</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Weder noch</translation>
    </message>
    <message>
        <source>Cells of %1 point at other players (%2): are these requests, or players to avoid?</source>
        <translation>Zellen von %1 verweisen auf andere Spieler (%2): Sind das Wünsche oder zu meidende Spieler?</translation>
    </message>
    <message>
        <source>Players who have the same entry in “%1” are linked to each other.</source>
        <translation>Spieler mit dem gleichen Eintrag in „%1“ werden miteinander verbunden.</translation>
    </message>
    <message>
        <source>“%1” names no player, and is not read as requests.</source>
        <translation>„%1“ nennt keinen Spieler und wird nicht als Wünsche gelesen.</translation>
    </message>
    <message>
        <source>Count it</source>
        <translation>Mitzählen</translation>
    </message>
    <message>
        <source>Count them all</source>
        <translation>Alle mitzählen</translation>
    </message>
    <message>
        <source>Do not count it</source>
        <translation>Nicht mitzählen</translation>
    </message>
    <message>
        <source>Count none</source>
        <translation>Keine mitzählen</translation>
    </message>
    <message>
        <source>All but %1</source>
        <translation>Alle außer %1</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Nur %1</translation>
    </message>
    <message>
        <source>Should %1, with values such as %2, count as a skill?</source>
        <translation>Soll %1, mit Werten wie %2, als Fähigkeit zählen?</translation>
    </message>
    <message>
        <source>Should %1, with values such as %2, count as skills?</source>
        <translation>Sollen %1, mit Werten wie %2, als Fähigkeiten zählen?</translation>
    </message>
    <message>
        <source>“%1” divides the tiers of “%2”, and only the tiers are counted.</source>
        <translation>„%1“ unterteilt die Stufen von „%2“, und nur die Stufen zählen.</translation>
    </message>
    <message>
        <source>“%1” is %2 for everyone, and is not counted as a skill.</source>
        <translation>„%1“ ist bei allen %2 und zählt nicht als Fähigkeit.</translation>
    </message>
    <message>
        <source>It is no rating</source>
        <translation>Das ist keine Bewertung</translation>
    </message>
    <message>
        <source>Does “%1” rate the players, from %2 up to %3?</source>
        <translation>Bewertet „%1“ die Spieler, von %2 bis hinauf zu %3?</translation>
    </message>
    <message>
        <source>The other way round</source>
        <translation>Umgekehrt</translation>
    </message>
    <message>
        <source>“%1” sums up other columns, and is counted because some players have nothing else.</source>
        <translation>„%1“ fasst andere Spalten zusammen und zählt mit, weil manche Spieler nichts anderes haben.</translation>
    </message>
    <message>
        <source>Count it once</source>
        <translation>Einmal zählen</translation>
    </message>
    <message>
        <source>Count both</source>
        <translation>Beide zählen</translation>
    </message>
    <message>
        <source>“%1” (%2) follows from “%3”: is it the same measure?</source>
        <translation>„%1“ (%2) ergibt sich aus „%3“: Ist es dasselbe Maß?</translation>
    </message>
    <message>
        <source>These teams have players from more than one section, and each is read as one team: %1. If they are several, give them different names.</source>
        <translation>Diese Teams haben Spieler aus mehreren Abschnitten und werden jeweils als ein Team gelesen: %1. Wenn es mehrere sind, geben Sie ihnen verschiedene Namen.</translation>
    </message>
    <message>
        <source>These teams are in more than one section, and are read as a team for each: %1.</source>
        <translation>Diese Teams stehen in mehreren Abschnitten und werden in jedem als eigenes Team gelesen: %1.</translation>
    </message>
    <message>
        <source>Which number is “%1” in “%2”?</source>
        <translation>Welche Zahl ist „%1“ in „%2“?</translation>
    </message>
    <message>
        <source>The matrix names no players, so it was read in the roster&apos;s order.</source>
        <translation>Die Matrix nennt keine Spieler und wurde daher in der Reihenfolge der Spielerliste gelesen.</translation>
    </message>
    <message>
        <source>The rows have no names, so they were read in the order of the columns.</source>
        <translation>Die Zeilen haben keine Namen und wurden daher in der Reihenfolge der Spalten gelesen.</translation>
    </message>
    <message>
        <source>A pair is linked only where one of these columns is not 0: %1.</source>
        <translation>Ein Paar wird nur verbunden, wo eine dieser Spalten nicht 0 ist: %1.</translation>
    </message>
    <message>
        <source>Lower is better</source>
        <translation>Niedriger ist besser</translation>
    </message>
    <message>
        <source>Higher is better</source>
        <translation>Höher ist besser</translation>
    </message>
    <message>
        <source>In “%1”, which is better: “%2” or “%3”?</source>
        <translation>Was ist in „%1“ besser: „%2“ oder „%3“?</translation>
    </message>
    <message>
        <source>It means no rating</source>
        <translation>Es heißt: keine Bewertung</translation>
    </message>
    <message>
        <source>Count it as written</source>
        <translation>So zählen, wie es dasteht</translation>
    </message>
    <message>
        <source>In “%1”, does %2 stand for no rating, so far from the others such as %3?</source>
        <translation>Steht %2 in „%1“ für keine Bewertung, so weit weg von den anderen wie %3?</translation>
    </message>
    <message>
        <source>In “%1”, which rank is higher: “%2” or “%3”?</source>
        <translation>Welcher Rang ist in „%1“ höher: „%2“ oder „%3“?</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>Unter %1</translation>
    </message>
    <message>
        <source>Above %1</source>
        <translation>Über %1</translation>
    </message>
    <message>
        <source>In “%1”, where does %2 stand among the other ratings?</source>
        <translation>Wo steht %2 in „%1“ unter den anderen Bewertungen?</translation>
    </message>
    <message>
        <source>Everyone has the same rating in these, so they even out nothing: %1.</source>
        <translation>Hier haben alle die gleiche Bewertung, daher gleichen diese Spalten nichts aus: %1.</translation>
    </message>
    <message>
        <source>In “%1”, a handicap with a plus is better than 0.</source>
        <translation>In „%1“ ist ein Handicap mit Plus besser als 0.</translation>
    </message>
    <message>
        <source>“%1” and “%2” are counted as one height, in inches.</source>
        <translation>„%1“ und „%2“ zählen als eine Körpergröße, in Zoll.</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Harsh and kind evaluators were levelled. On average, their marks moved by: %1.</source>
        <translation>Strenge und milde Bewerter wurden angeglichen. Im Schnitt verschoben sich ihre Noten um: %1.</translation>
    </message>
    <message>
        <source>For the same players, “%1” gives %2 less than “%3”: level the evaluators?</source>
        <translation>Denselben Spielern gibt „%1“ %2 weniger als „%3“: Bewerter angleichen?</translation>
    </message>
    <message>
        <source>Level them</source>
        <translation>Angleichen</translation>
    </message>
    <message>
        <source>Take the marks as given</source>
        <translation>Noten unverändert nehmen</translation>
    </message>
    <message>
        <source>These evaluators share no player with the rest, and cannot be levelled with them: %1.</source>
        <translation>Diese Bewerter haben keinen Spieler mit den übrigen gemeinsam und lassen sich nicht an sie angleichen: %1.</translation>
    </message>
    <message>
        <source>There are more than %1 evaluators, so they were not levelled.</source>
        <translation>Es gibt mehr als %1 Bewerter, daher wurden sie nicht angeglichen.</translation>
    </message>
    <message>
        <source>Both “%1” and “%2” list players: which sheet is the roster?</source>
        <translation>Sowohl „%1“ als auch „%2“ enthalten Spieler: Welches Blatt ist die Spielerliste?</translation>
    </message>
    <message>
        <source>“%1” is in rows %2: what do rows with the same name mean?</source>
        <translation>„%1“ steht in den Zeilen %2: Was bedeuten Zeilen mit gleichem Namen?</translation>
    </message>
    <message>
        <source>One player: add them up</source>
        <translation>Ein Spieler: addieren</translation>
    </message>
    <message>
        <source>One player: take the last row</source>
        <translation>Ein Spieler: letzte Zeile nehmen</translation>
    </message>
    <message>
        <source>One player: take the average</source>
        <translation>Ein Spieler: Schnitt nehmen</translation>
    </message>
    <message>
        <source>Different players</source>
        <translation>Verschiedene Spieler</translation>
    </message>
    <message>
        <source>Does “%1” (%2) name evaluators, who may be harsh or kind?</source>
        <translation>Nennt „%1“ (%2) Bewerter, die streng oder mild sein können?</translation>
    </message>
    <message>
        <source>These players have several rows, of which the last counts: %1.</source>
        <translation>Diese Spieler haben mehrere Zeilen, von denen die letzte zählt: %1.</translation>
    </message>
    <message>
        <source>These players have several rows, which were added up: %1.</source>
        <translation>Diese Spieler haben mehrere Zeilen, die addiert wurden: %1.</translation>
    </message>
    <message>
        <source>These players have several rows, which were averaged: %1.</source>
        <translation>Diese Spieler haben mehrere Zeilen, die gemittelt wurden: %1.</translation>
    </message>
    <message>
        <source>“%1” heads more than one list, and each is a team of its own.</source>
        <translation>„%1“ steht über mehreren Listen, und jede ist ein eigenes Team.</translation>
    </message>
    <message>
        <source>The project&apos;s copy of “%1” is damaged. Import the file again.</source>
        <translation>Die Kopie von „%1“ im Projekt ist beschädigt. Importieren Sie die Datei erneut.</translation>
    </message>
    <message>
        <source>Nickname</source>
        <translation>Spitzname</translation>
    </message>
    <message>
        <source>The score is missing.</source>
        <translation>Das Ergebnis fehlt.</translation>
    </message>
    <message>
        <source>“%1” is not a pair of scores, such as 3-2.</source>
        <translation>„%1“ ist kein Ergebnis wie 3-2.</translation>
    </message>
    <message>
        <source>“%1” names neither side, nor a draw.</source>
        <translation>„%1“ nennt keine der beiden Seiten und kein Unentschieden.</translation>
    </message>
    <message>
        <source>The winner is not the side with the higher score.</source>
        <translation>Der Sieger ist nicht die Seite mit mehr Punkten.</translation>
    </message>
    <message>
        <source>The players are missing.</source>
        <translation>Die Spieler fehlen.</translation>
    </message>
    <message>
        <source>The columns “%1” and “%2” seem to hold the same thing. Rename or remove one.</source>
        <translation>Die Spalten „%1“ und „%2“ scheinen dasselbe zu enthalten. Benennen Sie eine um oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>A game has two sides, and it is not clear where the column “%1” belongs. Use titles such as “Team A player 1”.</source>
        <translation>Ein Spiel hat zwei Seiten, und es ist unklar, wohin die Spalte „%1“ gehört. Verwenden Sie Titel wie „Team A Spieler 1“.</translation>
    </message>
    <message>
        <source>The column “%1” does not hold full dates, so the games count in the order of the rows.</source>
        <translation>Die Spalte „%1“ enthält keine vollständigen Datumsangaben, daher zählen die Spiele in der Reihenfolge der Zeilen.</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>„%1“ ist kein Datum.</translation>
    </message>
    <message>
        <source>The dates were read with the month before the day.</source>
        <translation>Beim Datum wurde der Monat vor dem Tag gelesen.</translation>
    </message>
    <message>
        <source>The dates were read with the day before the month.</source>
        <translation>Beim Datum wurde der Tag vor dem Monat gelesen.</translation>
    </message>
    <message>
        <source>It has more than %L1 players, or %L2 names in all.</source>
        <translation>Die Datei hat mehr als %L1 Spieler oder insgesamt mehr als %L2 Namen.</translation>
    </message>
    <message>
        <source>“%1” as %2</source>
        <translation>„%1“ als %2</translation>
    </message>
    <message>
        <source>%1 (row %2)</source>
        <translation>%1 (Zeile %2)</translation>
    </message>
    <message>
        <source>None of its names is in the roster: %1</source>
        <translation>Keiner der Namen steht in der Spielerliste: %1</translation>
    </message>
    <message>
        <source>In the results, these names were read as players: %1</source>
        <translation>In den Ergebnissen wurden diese Namen als Spieler gelesen: %1</translation>
    </message>
    <message>
        <source>It is not clear who these are, so they count as guests. Write their names as the roster does: %1</source>
        <translation>Es ist unklar, wer das ist, daher zählen sie als Gäste. Schreiben Sie die Namen wie in der Spielerliste: %1</translation>
    </message>
    <message>
        <source>These are not in the roster, and count as guests: %1</source>
        <translation>Diese stehen nicht in der Spielerliste und zählen als Gäste: %1</translation>
    </message>
    <message>
        <source>“%1” is in this game twice. Give each player a name of their own.</source>
        <translation>„%1“ kommt in diesem Spiel zweimal vor. Geben Sie jedem Spieler einen eigenen Namen.</translation>
    </message>
    <message>
        <source>“%1” is not a score.</source>
        <translation>„%1“ ist kein Ergebnis.</translation>
    </message>
    <message>
        <source>Row %1, column “%2”: %3</source>
        <translation>Zeile %1, Spalte „%2“: %3</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>“%1” may be a side or a result. Write won, lost or draw.</source>
        <translation>„%1“ kann eine Seite oder ein Ergebnis sein. Schreiben Sie gewonnen, verloren oder unentschieden.</translation>
    </message>
    <message>
        <source>“%1” is not won, lost or draw.</source>
        <translation>„%1“ ist nicht gewonnen, verloren oder unentschieden.</translation>
    </message>
    <message>
        <source>The side is missing.</source>
        <translation>Die Seite fehlt.</translation>
    </message>
    <message>
        <source>This is a third side in the game that starts in row %1. A game has two sides, and needs a number of its own.</source>
        <translation>Dies ist eine dritte Seite in dem Spiel, das in Zeile %1 beginnt. Ein Spiel hat zwei Seiten und braucht eine eigene Nummer.</translation>
    </message>
    <message>
        <source>It differs from that of the team-mate in row %1. Give each player the side&apos;s result.</source>
        <translation>Es weicht von dem des Mitspielers in Zeile %1 ab. Geben Sie bei jedem Spieler das Ergebnis seiner Seite an.</translation>
    </message>
    <message>
        <source>The game that starts here has only one side.</source>
        <translation>Das Spiel, das hier beginnt, hat nur eine Seite.</translation>
    </message>
    <message>
        <source>Both sides of the game that starts here have won, or both have lost.</source>
        <translation>In dem Spiel, das hier beginnt, haben beide Seiten gewonnen oder beide verloren.</translation>
    </message>
    <message>
        <source>It does not say which game this is.</source>
        <translation>Es steht nicht da, welches Spiel das ist.</translation>
    </message>
    <message>
        <source>The player is missing.</source>
        <translation>Der Spieler fehlt.</translation>
    </message>
    <message>
        <source>It has more than %L1 rows. Leave out the oldest games.</source>
        <translation>Die Datei hat mehr als %L1 Zeilen. Lassen Sie die ältesten Spiele weg.</translation>
    </message>
    <message>
        <source>The results were read from the sheet “%1” only.</source>
        <translation>Die Ergebnisse wurden nur aus dem Blatt „%1“ gelesen.</translation>
    </message>
    <message>
        <source>Its column titles are not those of results. Use “Date, Team A, Team B, Score A, Score B” with a row for each game, or “Game, Date, Side, Player, Score” with a row for each player in each game.</source>
        <translation>Die Spaltentitel passen nicht zu Ergebnissen. Verwenden Sie „Datum, Team A, Team B, Punkte A, Punkte B“ mit einer Zeile je Spiel oder „Spiel, Datum, Seite, Spieler, Punkte“ mit einer Zeile je Spieler und Spiel.</translation>
    </message>
    <message>
        <source>A season can have at most %L1 games. Leave out the oldest.</source>
        <translation>Eine Saison kann höchstens %L1 Spiele haben. Lassen Sie die ältesten weg.</translation>
    </message>
    <message>
        <source>It has no game with a result.</source>
        <translation>Die Datei enthält kein Spiel mit Ergebnis.</translation>
    </message>
    <message>
        <source>These columns of the results were not used: %1</source>
        <translation>Diese Spalten der Ergebnisse wurden nicht verwendet: %1</translation>
    </message>
    <message>
        <source>These rows have no result, and were passed over: %1</source>
        <translation>Diese Zeilen haben kein Ergebnis und wurden übergangen: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln game(s) were there already, and count once.</source>
        <translation>
            <numerusform>%Ln Spiel war schon da und zählt einmal.</numerusform>
            <numerusform>%Ln Spiele waren schon da und zählen einmal.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every formula gives 0 or nothing, so they may never have been calculated. Open the workbook, recalculate it and save it again.</source>
        <translation>Jede Formel ergibt 0 oder nichts, vielleicht wurden sie nie berechnet. Öffnen Sie die Arbeitsmappe, berechnen Sie sie neu und speichern Sie sie erneut.</translation>
    </message>
    <message>
        <source>These rows have errors such as #N/A, which count as blanks: %1.</source>
        <translation>Diese Zeilen haben Fehler wie #NV, die als leer zählen: %1.</translation>
    </message>
    <message>
        <source>It has a password. Open it in a spreadsheet program and save a copy without one.</source>
        <translation>Die Datei hat ein Kennwort. Öffnen Sie sie in einem Tabellenprogramm und speichern Sie eine Kopie ohne Kennwort.</translation>
    </message>
    <message>
        <source>An .xls file needs room in the folder %1. %2</source>
        <translation>Eine .xls-Datei braucht Platz im Ordner %1. %2</translation>
    </message>
    <message>
        <source>Each %1 has its own teams.</source>
        <translation>Jeder Wert von %1 hat eigene Teams.</translation>
    </message>
    <message>
        <source>Players are on the team that “%1” names.</source>
        <translation>Spieler sind in dem Team, das „%1“ nennt.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has “%2”, which is none of the %n team(s).</source>
        <translation>
            <numerusform>Bei %1 steht „%2“, und das ist nicht das einzige Team.</numerusform>
            <numerusform>Bei %1 steht „%2“, und das ist keines der %Ln Teams.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has room for only %n player(s).</source>
        <translation>
            <numerusform>„%1“ hat nur Platz für %Ln Spieler.</numerusform>
            <numerusform>„%1“ hat nur Platz für %Ln Spieler.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody alone</source>
        <translation>Niemand allein</translation>
    </message>
    <message>
        <source>A team has none or at least two of a value.</source>
        <translation>Ein Team hat von einem Wert keinen oder mindestens zwei.</translation>
    </message>
    <message>
        <source>Keep together</source>
        <translation>Zusammenhalten</translation>
    </message>
    <message>
        <source>Players with the same value, such as a household, share a team.</source>
        <translation>Spieler mit dem gleichen Wert, etwa einem Haushalt, sind im selben Team.</translation>
    </message>
    <message>
        <source>Group alike</source>
        <translation>Gleiche bündeln</translation>
    </message>
    <message>
        <source>Players with the same value, such as a school, are gathered where that is fair.</source>
        <translation>Spieler mit dem gleichen Wert, etwa einer Schule, werden gebündelt, soweit das fair ist.</translation>
    </message>
    <message>
        <source>Each value has its own teams, sizes and averages.</source>
        <translation>Jeder Wert hat eigene Teams, Größen und Durchschnitte.</translation>
    </message>
    <message>
        <source>Line-up</source>
        <translation>Aufstellung</translation>
    </message>
    <message>
        <source>Every team can field these positions at once. Earlier positions in a cell are preferred.</source>
        <translation>Jedes Team kann diese Positionen zugleich besetzen. Frühere Positionen in einer Zelle haben Vorrang.</translation>
    </message>
    <message>
        <source>Times they can</source>
        <translation>Mögliche Termine</translation>
    </message>
    <message>
        <source>Each team gets one time that its players can make.</source>
        <translation>Jedes Team bekommt einen Termin, an dem seine Spieler können.</translation>
    </message>
    <message>
        <source>Times they can’t</source>
        <translation>Unmögliche Termine</translation>
    </message>
    <message>
        <source>Each team gets one time that its players have not ruled out.</source>
        <translation>Jedes Team bekommt einen Termin, den seine Spieler nicht ausgeschlossen haben.</translation>
    </message>
    <message>
        <source>Wishes for a team</source>
        <translation>Teamwünsche</translation>
    </message>
    <message>
        <source>Ranked choices of a team, coach or project, by its name.</source>
        <translation>Wünsche für ein Team, einen Trainer oder ein Projekt, mit Namen und nach Rang.</translation>
    </message>
    <message>
        <source>Fixed team</source>
        <translation>Festes Team</translation>
    </message>
    <message>
        <source>The cell names the player’s team.</source>
        <translation>Die Zelle nennt das Team des Spielers.</translation>
    </message>
    <message>
        <source>Players with the same %1 are gathered.</source>
        <translation>Spieler mit gleichem Wert bei %1 werden gebündelt.</translation>
    </message>
    <message>
        <source>“%1” has the times that players can make.</source>
        <translation>„%1“ enthält die Termine, an denen Spieler können.</translation>
    </message>
    <message>
        <source>“%1” has wishes for a team.</source>
        <translation>„%1“ enthält Teamwünsche.</translation>
    </message>
    <message>
        <source>“%1” has the times that players cannot make.</source>
        <translation>„%1“ enthält die Termine, an denen Spieler nicht können.</translation>
    </message>
    <message>
        <source>These wishes name no team, and do not count: %1.</source>
        <translation>Diese Teamwünsche nennen kein Team und zählen nicht: %1.</translation>
    </message>
    <message>
        <source>“%1” looks like divisions (%2), but they are mixed in the teams.</source>
        <translation>„%1“ sieht nach Staffeln aus (%2), aber sie sind in den Teams gemischt.</translation>
    </message>
    <message>
        <source>No player’s cell speaks of %1. Is it written differently there?</source>
        <translation>In keiner Zelle eines Spielers kommt %1 vor. Ist es dort anders geschrieben?</translation>
    </message>
    <message>
        <source>Players with the same %1 share a team.</source>
        <translation>Spieler mit gleichem Wert bei %1 sind im selben Team.</translation>
    </message>
    <message numerus="yes">
        <source>%1 have “%2”, and no team has more than %n player(s).</source>
        <translation>
            <numerusform>%1 haben „%2“, und kein Team hat mehr als %Ln Spieler.</numerusform>
            <numerusform>%1 haben „%2“, und kein Team hat mehr als %Ln Spieler.</numerusform>
        </translation>
    </message>
    <message>
        <source>The line-up by %1 has no positions yet.</source>
        <translation>Die Aufstellung nach %1 hat noch keine Positionen.</translation>
    </message>
    <message>
        <source>Each team fields %1.</source>
        <translation>Jedes Team stellt %1.</translation>
    </message>
    <message numerus="yes">
        <source>That takes %1 players, and a team has only %n.</source>
        <translation>
            <numerusform>Dafür braucht es %1 Spieler, und ein Team hat nur %Ln.</numerusform>
            <numerusform>Dafür braucht es %1 Spieler, und ein Team hat nur %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source> or </source>
        <translation> oder </translation>
    </message>
    <message>
        <source>Nobody can play %1.</source>
        <translation>Niemand kann %1 spielen.</translation>
    </message>
    <message numerus="yes">
        <source>Only %1 can play %2, and %n team(s) need %3.</source>
        <translation>
            <numerusform>Für %2 gibt es nur %1, und %Ln Team braucht %3.</numerusform>
            <numerusform>Für %2 gibt es nur %1, und %Ln Teams brauchen %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody is the only one on their team with %1 %2.</source>
        <translation>Niemand ist im Team als Einziger mit %1 %2.</translation>
    </message>
    <message>
        <source>Only %1 has “%2”.</source>
        <translation>Nur %1 hat „%2“.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) have nothing under “%1”: %2. Fill it in, or let them sit out.</source>
        <translation>
            <numerusform>Bei %Ln Spieler steht nichts unter „%1“: %2. Füllen Sie es aus oder lassen Sie ihn aussetzen.</numerusform>
            <numerusform>Bei %Ln Spielern steht nichts unter „%1“: %2. Füllen Sie es aus oder lassen Sie sie aussetzen.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” has %2 different values, and there can be at most %3 divisions.</source>
        <translation>„%1“ hat %2 verschiedene Werte, und es kann höchstens %3 Staffeln geben.</translation>
    </message>
    <message>
        <source>There are more team sizes than the divisions can fill.</source>
        <translation>Es gibt mehr Teamgrößen, als die Staffeln füllen können.</translation>
    </message>
    <message>
        <source>Averages are equal in each division.</source>
        <translation>Der Schnitt ist in jeder Staffel ausgeglichen.</translation>
    </message>
    <message>
        <source>Averages within %1 rating points in each division.</source>
        <translation>Abstand im Schnitt in jeder Staffel höchstens %1 Bewertungspunkte.</translation>
    </message>
    <message>
        <source>Averages within %1 rating points.</source>
        <translation>Abstand im Schnitt höchstens %1 Bewertungspunkte.</translation>
    </message>
    <message>
        <source>Averages graded from %1 to %2, each on its aim.</source>
        <translation>Schnitt abgestuft von %1 bis %2, jeweils genau im Ziel.</translation>
    </message>
    <message>
        <source>Averages graded from %1 to %2, each within %3 rating points of its aim.</source>
        <translation>Schnitt abgestuft von %1 bis %2, jeweils höchstens %3 Bewertungspunkte vom Ziel.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n first choice(s).</source>
        <translation>
            <numerusform>%1 von %Ln Erstwunsch.</numerusform>
            <numerusform>%1 von %Ln Erstwünschen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) cannot make their time.</source>
        <translation>
            <numerusform>%Ln Spieler kann an seinem Termin nicht.</numerusform>
            <numerusform>%Ln Spieler können an ihrem Termin nicht.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %1 team names for %n team(s).</source>
        <translation>
            <numerusform>Es gibt %1 Teamnamen für %Ln Team.</numerusform>
            <numerusform>Es gibt %1 Teamnamen für %Ln Teams.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %1 team times for %n team(s).</source>
        <translation>
            <numerusform>Es gibt %1 Teamtermine für %Ln Team.</numerusform>
            <numerusform>Es gibt %1 Teamtermine für %Ln Teams.</numerusform>
        </translation>
    </message>
    <message>
        <source>A line-up can have at most %1 different positions.</source>
        <translation>Eine Aufstellung kann höchstens %1 verschiedene Positionen haben.</translation>
    </message>
    <message>
        <source>There are more than %1 different times. Is that column one of remarks?</source>
        <translation>Es gibt mehr als %1 verschiedene Termine. Ist das eine Spalte mit Bemerkungen?</translation>
    </message>
    <message>
        <source>“%1” must be from %2 to %3.</source>
        <translation>„%1“ muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>Nobody who has a team changes it.</source>
        <translation>Niemand, der ein Team hat, wechselt es.</translation>
    </message>
    <message numerus="yes">
        <source>At most %n player(s) change their team.</source>
        <translation>
            <numerusform>Höchstens %Ln Spieler wechselt das Team.</numerusform>
            <numerusform>Höchstens %Ln Spieler wechseln das Team.</numerusform>
        </translation>
    </message>
    <message>
        <source>On the bench: %1. No other bench was found to do better.</source>
        <translation>Auf der Bank: %1. Es wurde keine bessere Bank gefunden.</translation>
    </message>
    <message>
        <source>Nobody who plays today is in “%1”.</source>
        <translation>Niemand, der heute spielt, ist in „%1“.</translation>
    </message>
    <message>
        <source>Chance of winning: %1 %2%, %3 %4%</source>
        <translation>Siegchance: %1 %2 %, %3 %4 %</translation>
    </message>
    <message>
        <source>A few results say little, so the ratings move slowly at first.</source>
        <translation>Wenige Ergebnisse sagen wenig, daher ändern sich die Bewertungen anfangs langsam.</translation>
    </message>
    <message>
        <source>The side that was tipped beforehand won %1 of %2 decided games.</source>
        <translation>Die vorab favorisierte Seite gewann %1 von %2 entschiedenen Spielen.</translation>
    </message>
    <message>
        <source>That is better than a coin would do.</source>
        <translation>Das ist besser als ein Münzwurf.</translation>
    </message>
    <message>
        <source>A coin could do as well: so far, these results are mostly luck.</source>
        <translation>Ein Münzwurf könnte das auch: Bisher sind diese Ergebnisse vor allem Glück.</translation>
    </message>
    <message>
        <source>%1 Team %2</source>
        <extracomment>A division, and the team&apos;s number in it.</extracomment>
        <translation>%1 Team %2</translation>
    </message>
    <message numerus="yes">
        <source>The bench has %n player(s).</source>
        <translation>
            <numerusform>Auf der Bank sitzt %Ln Spieler.</numerusform>
            <numerusform>Auf der Bank sitzen %Ln Spieler.</numerusform>
        </translation>
    </message>
    <message>
        <source>Limit a player to some teams</source>
        <translation>Spieler auf einige Teams beschränken</translation>
    </message>
    <message>
        <source>Keep players apart</source>
        <translation>Spieler trennen</translation>
    </message>
    <message>
        <source>Put a player on a team</source>
        <translation>Spieler einem Team zuteilen</translation>
    </message>
    <message>
        <source>Set a number per team</source>
        <translation>Anzahl je Team festlegen</translation>
    </message>
    <message>
        <source>Time limit in seconds</source>
        <translation>Zeitlimit in Sekunden</translation>
    </message>
    <message>
        <source>Graded teams</source>
        <translation>Abgestufte Teams</translation>
    </message>
    <message>
        <source>Team names</source>
        <translation>Teamnamen</translation>
    </message>
    <message>
        <source>Team times</source>
        <translation>Teamtermine</translation>
    </message>
    <message>
        <source>Ratings follow results</source>
        <translation>Bewertungen folgen den Ergebnissen</translation>
    </message>
    <message>
        <source>Spread a column evenly</source>
        <translation>Spalte gleichmäßig verteilen</translation>
    </message>
    <message>
        <source>Limit team strength</source>
        <translation>Teamstärke begrenzen</translation>
    </message>
    <message>
        <source>Keep players together</source>
        <translation>Spieler zusammenhalten</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%Ln weitere</numerusform>
            <numerusform>%Ln weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Round %1</source>
        <translation>Runde %1</translation>
    </message>
    <message numerus="yes">
        <source>A plan has from 1 to %n round(s).</source>
        <translation>
            <numerusform>Ein Plan hat 1 bis %Ln Runde.</numerusform>
            <numerusform>Ein Plan hat 1 bis %Ln Runden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rounds can be planned for %n player(s) at most.</source>
        <translation>
            <numerusform>Runden lassen sich für höchstens %Ln Spieler planen.</numerusform>
            <numerusform>Runden lassen sich für höchstens %Ln Spieler planen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>For %1 players, %n round(s) at most can be planned at once.</source>
        <translation>
            <numerusform>Für %1 Spieler lässt sich höchstens %Ln Runde auf einmal planen.</numerusform>
            <numerusform>Für %1 Spieler lassen sich höchstens %Ln Runden auf einmal planen.</numerusform>
        </translation>
    </message>
    <message>
        <source>A yardstick forms one round at a time. Choose the hybrid method or the paper’s.</source>
        <translation>Eine Vergleichsmethode bildet nur eine Runde auf einmal. Wählen Sie die Methode „Hybrid“ oder „Studie“.</translation>
    </message>
    <message>
        <source>No two players are team-mates twice.</source>
        <translation>Keine zwei Spieler sind zweimal Mitspieler.</translation>
    </message>
    <message numerus="yes">
        <source>%n repeat(s) of a pair.</source>
        <translation>
            <numerusform>%Ln Wiederholung eines Paars.</numerusform>
            <numerusform>%Ln Wiederholungen eines Paars.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No two players are team-mates more than %n time(s).</source>
        <translation>
            <numerusform>Keine zwei Spieler sind öfter als %Ln-mal Mitspieler.</numerusform>
            <numerusform>Keine zwei Spieler sind öfter als %Ln-mal Mitspieler.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Everyone sits out from %1 to %n time(s).</source>
        <translation>
            <numerusform>Alle setzen %1- bis %Ln-mal aus.</numerusform>
            <numerusform>Alle setzen %1- bis %Ln-mal aus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Everyone sits out %n time(s).</source>
        <translation>
            <numerusform>Alle setzen %Ln-mal aus.</numerusform>
            <numerusform>Alle setzen %Ln-mal aus.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are too many players with wishes for this number of teams.</source>
        <translation>Für diese Zahl von Teams gibt es zu viele Spieler mit Teamwünschen.</translation>
    </message>
    <message>
        <source>Every run breaks a rule or is beaten by the present teams.</source>
        <translation>Jeder Lauf verletzt eine Regel oder wird von den jetzigen Teams übertroffen.</translation>
    </message>
    <message>
        <source>There is one set of teams, so nothing has to be traded.</source>
        <translation>Es gibt nur eine Einteilung, daher ist kein Kompromiss nötig.</translation>
    </message>
    <message>
        <source>Differently graded teams have different aims, so none beats another.</source>
        <translation>Verschieden abgestufte Teams haben verschiedene Ziele, daher übertrifft keine Einteilung eine andere.</translation>
    </message>
    <message>
        <source>No other teams match a filled dot in every figure on its card and do better in one.</source>
        <translation>Keine anderen Teams erreichen einen gefüllten Punkt in jeder Zahl seiner Karte und sind in einer besser.</translation>
    </message>
    <message>
        <source>Skill gap %1. The less colour, the nearer the aim.</source>
        <translation>Fähigkeitsabstand %1. Je weniger Farbe, desto näher am Ziel.</translation>
    </message>
    <message>
        <source>Present teams: %1</source>
        <translation>Jetzige Teams: %1</translation>
    </message>
    <message>
        <source>Fairness in figures</source>
        <translation>Fairness in Zahlen</translation>
    </message>
    <message>
        <source>For setting these teams beside other rosters or other programs. A coach needs none of it.</source>
        <translation>Zum Vergleich dieser Teams mit anderen Spielerlisten oder Programmen. Ein Trainer braucht nichts davon.</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>The nearer each average is to its aim, the better.</source>
        <translation>Je näher jeder Schnitt an seinem Ziel liegt, desto besser.</translation>
    </message>
    <message>
        <source>No installed font has all the characters of these words, so they show as boxes: %1. Install a font for their script, such as Noto Sans CJK for Chinese, Japanese and Korean, and try again.</source>
        <translation>Keine installierte Schriftart hat alle Zeichen dieser Wörter, daher erscheinen sie als Kästchen: %1. Installieren Sie eine passende Schriftart, etwa Noto Sans CJK für Chinesisch, Japanisch und Koreanisch, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Some characters are missing.</source>
        <translation>Einige Zeichen fehlen.</translation>
    </message>
    <message>
        <source>%1
%2: %3
Aim: %4</source>
        <translation>%1
%2: %3
Ziel: %4</translation>
    </message>
    <message>
        <source>Figures: team averages from %1 to %2. Colour: distance from the team’s aim.</source>
        <translation>Zahlen: Teamschnitt von %1 bis %2. Farbe: Abweichung vom Ziel des Teams.</translation>
    </message>
    <message>
        <source>Figures: team averages from %1 to %2. Colour: distance from all players.</source>
        <translation>Zahlen: Teamschnitt von %1 bis %2. Farbe: Abweichung vom Schnitt aller Spieler.</translation>
    </message>
    <message>
        <source>on aim</source>
        <translation>im Ziel</translation>
    </message>
    <message>
        <source>Graded teams step down from the first to the last.</source>
        <translation>Abgestufte Teams fallen vom ersten zum letzten ab.</translation>
    </message>
    <message>
        <source>Measured from the aims, the widest gap is %1, in %2.</source>
        <translation>An den Zielen gemessen ist der größte Abstand %1, bei %2.</translation>
    </message>
    <message>
        <source>%1
Average: %2
Spread: %3</source>
        <translation>%1
Schnitt: %2
Streuung: %3</translation>
    </message>
    <message>
        <source>Spread around the average</source>
        <translation>Streuung um den Schnitt</translation>
    </message>
    <message>
        <source>The less colour, the nearer the aim. Measured from the aims, the skill gap is %1.</source>
        <translation>Je weniger Farbe, desto näher am Ziel. An den Zielen gemessen ist der Fähigkeitsabstand %1.</translation>
    </message>
    <message>
        <source>Aims</source>
        <translation>Ziele</translation>
    </message>
    <message>
        <source>Measured from the aims, the gap in team averages is %1.</source>
        <translation>An den Zielen gemessen ist der Abstand im Teamschnitt %1.</translation>
    </message>
    <message>
        <source>Each dot is a player. The more graded the teams, the more alike team-mates are, and the lower the bars.</source>
        <translation>Jeder Punkt ist ein Spieler. Je stärker die Teams abgestuft sind, desto ähnlicher sind sich Mitspieler und desto niedriger die Balken.</translation>
    </message>
    <message>
        <source>Each dot is a player. Level bars and equally tall strips mean a similar mix of strong and weak players. The spread gap is %1; a snake draft leaves %2.</source>
        <translation>Jeder Punkt ist ein Spieler. Gleichauf liegende Balken und gleich hohe Streifen bedeuten eine ähnliche Mischung starker und schwacher Spieler. Der Streuungsabstand ist %1; bei Reihum-Wahl %2.</translation>
    </message>
    <message>
        <source>Wishes granted</source>
        <translation>Erfüllte Teamwünsche</translation>
    </message>
    <message>
        <source>Nobody on these teams has wished for a team.</source>
        <translation>Niemand in diesen Teams hat einen Teamwunsch.</translation>
    </message>
    <message>
        <source>Choice %L1</source>
        <translation>%L1. Wunsch</translation>
    </message>
    <message>
        <source>None of them</source>
        <translation>Keiner davon</translation>
    </message>
    <message>
        <source>The team that they got</source>
        <translation>Das zugeteilte Team</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln player(s) got their first choice.</source>
        <translation>
            <numerusform>Erstwunsch erfüllt bei %1 von %Ln Spieler.</numerusform>
            <numerusform>Erstwunsch erfüllt bei %1 von %Ln Spielern.</numerusform>
        </translation>
    </message>
    <message>
        <source>Everyone got one of their choices.</source>
        <translation>Alle bekamen einen ihrer Teamwünsche.</translation>
    </message>
    <message numerus="yes">
        <source>%n got none of theirs.</source>
        <translation>
            <numerusform>%Ln bekam keinen der eigenen Teamwünsche.</numerusform>
            <numerusform>%Ln bekamen keinen der eigenen Teamwünsche.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) must change team, so that the sizes and rules hold.</source>
        <translation>
            <numerusform>%Ln Spieler muss das Team wechseln, damit Größen und Regeln stimmen.</numerusform>
            <numerusform>%Ln Spieler müssen das Team wechseln, damit Größen und Regeln stimmen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Families&apos; sheet</source>
        <translation>Elternblatt</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>&amp;Titel:</translation>
    </message>
    <message>
        <source>Add a technical &amp;appendix</source>
        <translation>Technischen &amp;Anhang hinzufügen</translation>
    </message>
    <message>
        <source>The method, and a statistician&apos;s measures of the teams.</source>
        <translation>Die Methode und statistische Kennzahlen der Teams.</translation>
    </message>
    <message>
        <source>Answer a question</source>
        <translation>Frage beantworten</translation>
    </message>
    <message>
        <source>Import results</source>
        <translation>Ergebnisse importieren</translation>
    </message>
    <message numerus="yes">
        <source>Added %Ln game(s).</source>
        <translation>
            <numerusform>%Ln Spiel hinzugefügt.</numerusform>
            <numerusform>%Ln Spiele hinzugefügt.</numerusform>
        </translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>Neu: %1</translation>
    </message>
    <message>
        <source>New, and taken as average until you rate them: %1</source>
        <translation>Neu, und als Durchschnitt gezählt, bis Sie sie bewerten: %1</translation>
    </message>
    <message>
        <source>Out: %1</source>
        <translation>Nicht dabei: %1</translation>
    </message>
    <message>
        <source>Reserves and maybes, not ticked: %1</source>
        <translation>Ersatz und Unsichere, ohne Haken: %1</translation>
    </message>
    <message>
        <source>Lines without a name: %1</source>
        <translation>Zeilen ohne Namen: %1</translation>
    </message>
    <message>
        <source>The clipboard names no player. Copy the message or the list of who is coming first.</source>
        <translation>Die Zwischenablage nennt keinen Spieler. Kopieren Sie zuerst die Nachricht oder die Liste, wer kommt.</translation>
    </message>
    <message>
        <source>Most of these names are not in the roster. To add so many, use File &gt; Update from file.</source>
        <translation>Die meisten dieser Namen stehen nicht in der Spielerliste. Um so viele hinzuzufügen, wählen Sie Datei &gt; Aus Datei aktualisieren.</translation>
    </message>
    <message>
        <source>Paste who is coming</source>
        <translation>Teilnehmer einfügen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln of %L1 players are coming.</source>
        <translation>
            <numerusform>%Ln von %L1 Spielern kommt.</numerusform>
            <numerusform>%Ln von %L1 Spielern kommen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Is this the list of who is coming?

Then those it names are ticked, and everyone keeps their name and ratings. Pasted into the cells, it replaces what is in them.</source>
        <translation>Ist das die Liste, wer kommt?

Dann bekommen die Genannten einen Haken, und alle behalten Namen und Bewertungen. In die Zellen eingefügt, ersetzt sie deren Inhalt.</translation>
    </message>
    <message>
        <source>Tick who is coming</source>
        <translation>Abhaken, wer kommt</translation>
    </message>
    <message>
        <source>Paste into the cells</source>
        <translation>In die Zellen einfügen</translation>
    </message>
    <message>
        <source>They are in different divisions.</source>
        <translation>Sie sind in verschiedenen Staffeln.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %2: team-mates in %n round(s)</source>
        <translation>
            <numerusform>%1 und %2: Mitspieler in %Ln Runde</numerusform>
            <numerusform>%1 und %2: Mitspieler in %Ln Runden</numerusform>
        </translation>
    </message>
    <message>
        <source>Who plays with whom</source>
        <translation>Wer mit wem spielt</translation>
    </message>
    <message>
        <source>Keep some teams, or plan rounds, to see who plays with whom.</source>
        <translation>Behalten Sie Teams oder planen Sie Runden, um zu sehen, wer mit wem spielt.</translation>
    </message>
    <message>
        <source>%1 of %2 pairs are team-mates in a kept or planned round.</source>
        <translation>%1 von %2 Paaren sind in einer behaltenen oder geplanten Runde Mitspieler.</translation>
    </message>
    <message numerus="yes">
        <source>The chart has room for %n player(s) at most.</source>
        <translation>
            <numerusform>Das Diagramm hat Platz für höchstens %Ln Spieler.</numerusform>
            <numerusform>Das Diagramm hat Platz für höchstens %Ln Spieler.</numerusform>
        </translation>
    </message>
    <message>
        <source>Follow one name down and the other across for their number of rounds together.</source>
        <translation>Folgen Sie einem Namen nach unten und dem anderen zur Seite, um die Zahl ihrer gemeinsamen Runden zu sehen.</translation>
    </message>
    <message>
        <source>Every round is fair and meets the rules, with as few repeated pairs as that allows.</source>
        <translation>Jede Runde ist fair und erfüllt die Regeln, mit so wenigen wiederholten Paaren, wie das zulässt.</translation>
    </message>
    <message numerus="yes">
        <source>The pairs of %n kept round(s) are avoided too.</source>
        <translation>
            <numerusform>Auch die Paare aus %Ln behaltener Runde werden vermieden.</numerusform>
            <numerusform>Auch die Paare aus %Ln behaltenen Runden werden vermieden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This replaces %n planned round(s).</source>
        <translation>
            <numerusform>Dies ersetzt %Ln geplante Runde.</numerusform>
            <numerusform>Dies ersetzt %Ln geplante Runden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Plan rounds</source>
        <translation>Runden planen</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planen</translation>
    </message>
    <message>
        <source>&amp;Number of rounds</source>
        <translation>&amp;Zahl der Runden</translation>
    </message>
    <message numerus="yes">
        <source>%n cannot make %1</source>
        <translation>
            <numerusform>%Ln kann nicht: %1</numerusform>
            <numerusform>%Ln können nicht: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>In the line-up as %1</source>
        <translation>In der Aufstellung als %1</translation>
    </message>
    <message>
        <source>Cannot make %1</source>
        <translation>Kann nicht: %1</translation>
    </message>
    <message>
        <source>This team is their choice number %L1</source>
        <translation>Dieses Team ist Teamwunsch Nummer %L1</translation>
    </message>
    <message>
        <source>This team is none of their choices</source>
        <translation>Dieses Team ist keiner der Teamwünsche</translation>
    </message>
    <message>
        <source>Division: %1</source>
        <translation>Staffel: %1</translation>
    </message>
    <message>
        <source>Time: %1</source>
        <translation>Termin: %1</translation>
    </message>
    <message>
        <source>Aim: %1</source>
        <translation>Ziel: %1</translation>
    </message>
    <message>
        <source>%1: %2 (aim: %3)</source>
        <translation>%1: %2 (Ziel: %3)</translation>
    </message>
    <message>
        <source>%1: %2 (the division: %3)</source>
        <translation>%1: %2 (die Staffel: %3)</translation>
    </message>
    <message>
        <source>%1, averages from %2 to %3</source>
        <extracomment>%1 is the number of players, in words.</extracomment>
        <translation>%1, Schnitt von %2 bis %3</translation>
    </message>
    <message>
        <source>wish %L1</source>
        <extracomment>Beside a player&apos;s name, where there is very little room: the rank of the wish that was granted.</extracomment>
        <translation>%L1. Wahl</translation>
    </message>
    <message>
        <source>no wish</source>
        <translation>ungewählt</translation>
    </message>
    <message>
        <source>Bench, or no team yet</source>
        <translation>Bank, oder noch ohne Team</translation>
    </message>
    <message>
        <source>aim %1</source>
        <extracomment>Beside a graded team&apos;s average, where there is very little room.</extracomment>
        <translation>Ziel %1</translation>
    </message>
    <message>
        <source>Close to the best</source>
        <translation>Nah am Optimum</translation>
    </message>
    <message>
        <source>Results, players, rules or settings have changed since these teams were formed.</source>
        <translation>Ergebnisse, Spieler, Regeln oder Einstellungen haben sich geändert, seit diese Teams gebildet wurden.</translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>Makes a sentence of a note such as &quot;A best trade-off&quot;.</extracomment>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Options between evenness and friends, %1.</source>
        <translation>Varianten zwischen Ausgeglichenheit und Freunden, %1.</translation>
    </message>
    <message>
        <source>Gaps and distances are in rating points.</source>
        <translation>Abstände und Abweichungen sind in Bewertungspunkten.</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Termine</translation>
    </message>
    <message>
        <source>Everyone can make their team’s time.</source>
        <translation>Alle können am Termin ihres Teams.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) cannot make their team’s time.</source>
        <translation>
            <numerusform>%Ln Spieler kann am Termin seines Teams nicht.</numerusform>
            <numerusform>%Ln Spieler können am Termin ihres Teams nicht.</numerusform>
        </translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Got none of their choices</source>
        <translation>Kein Teamwunsch erfüllt</translation>
    </message>
    <message>
        <source>Wished for</source>
        <translation>Gewünscht</translation>
    </message>
    <message>
        <source>Rules and columns</source>
        <translation>Regeln und Spalten</translation>
    </message>
    <message>
        <source>Wish</source>
        <translation>Teamwunsch</translation>
    </message>
    <message>
        <source>The teams are graded. Measured from their aims, the skill gap is %1 rating points.</source>
        <translation>Die Teams sind abgestuft. An ihren Zielen gemessen beträgt der Fähigkeitsabstand %1 Bewertungspunkte.</translation>
    </message>
    <message>
        <source>In rating points, and within any division, the skill gap is at most %1 and the spread gap %2.</source>
        <translation>In Bewertungspunkten und innerhalb jeder Staffel ist der Fähigkeitsabstand höchstens %1 und der Streuungsabstand %2.</translation>
    </message>
    <message>
        <source>In rating points, the skill gap is %1 and the spread gap %2.</source>
        <translation>In Bewertungspunkten ist der Fähigkeitsabstand %1 und der Streuungsabstand %2.</translation>
    </message>
    <message>
        <source>Requests across divisions</source>
        <translation>Wünsche über Staffeln hinweg</translation>
    </message>
    <message>
        <source>No teams could grant these, so they are not counted.</source>
        <translation>Keine Teams könnten diese erfüllen, daher zählen sie nicht.</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Runden</translation>
    </message>
    <message>
        <source>Each division: %1</source>
        <translation>Jede Staffel: %1</translation>
    </message>
    <message>
        <source>Each other division: %1</source>
        <translation>Jede andere Staffel: %1</translation>
    </message>
    <message>
        <source>Appendix</source>
        <translation>Anhang</translation>
    </message>
    <message>
        <source>A position in bold is the player’s place in the line-up.</source>
        <translation>Eine fette Position ist der Platz des Spielers in der Aufstellung.</translation>
    </message>
    <message>
        <source>Everyone has a team-mate with the same %1.</source>
        <translation>Alle haben jemanden im Team mit demselben Wert bei %1.</translation>
    </message>
    <message>
        <source>A season can have at most %L1 kept rounds. Remove the oldest.</source>
        <translation>Eine Saison kann höchstens %L1 behaltene Runden haben. Entfernen Sie die ältesten.</translation>
    </message>
    <message>
        <source>In “%1”, %2 was taken for no rating.</source>
        <translation>In „%1“ wurde %2 als fehlende Bewertung gelesen.</translation>
    </message>
</context>
<context>
    <name>evensides::TieDialog</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>&amp;Von</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>&amp;Zu</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Spieler %1</translation>
    </message>
    <message>
        <source>Empty a field to take that player out of the rule.</source>
        <translation>Leeren Sie ein Feld, um diesen Spieler aus der Regel zu nehmen.</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Art</translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation>&amp;Gewicht</translation>
    </message>
    <message>
        <source>Nobody in the roster is named “%1”.</source>
        <translation>Niemand in der Spielerliste heißt „%1“.</translation>
    </message>
    <message>
        <source>“%1” fits several players. Pick one from the list.</source>
        <translation>„%1“ passt zu mehreren Spielern. Wählen Sie einen aus der Liste.</translation>
    </message>
    <message>
        <source>Choose two different players.</source>
        <translation>Wählen Sie zwei verschiedene Spieler.</translation>
    </message>
</context>
<context>
    <name>evensides::TiesModel</name>
    <message>
        <source>asks for</source>
        <translation>möchte zu</translation>
    </message>
    <message>
        <source>avoids</source>
        <translation>meidet</translation>
    </message>
    <message>
        <source>must join</source>
        <translation>muss zu</translation>
    </message>
    <message>
        <source>must avoid</source>
        <translation>darf nicht zu</translation>
    </message>
    <message numerus="yes">
        <source>%n other(s)</source>
        <translation>
            <numerusform>%Ln weiterer</numerusform>
            <numerusform>%Ln weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Zu</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
</context>
<context>
    <name>evensides::TiesPanel</name>
    <message>
        <source>Show all</source>
        <translation>Alle zeigen</translation>
    </message>
    <message>
        <source>Add link…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>Change link…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Remove link</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Beziehungen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s)</source>
        <translation>
            <numerusform>%Ln Beziehung</numerusform>
            <numerusform>%Ln Beziehungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a likely link</source>
        <translation>Wahrscheinliche Beziehung hinzufügen</translation>
    </message>
    <message>
        <source>Players who share friends, and may have forgotten to ask for each other</source>
        <translation>Spieler mit gemeinsamen Freunden, die vielleicht vergessen haben, einander zu wünschen</translation>
    </message>
</context>
<context>
    <name>evensides::TimesSection</name>
    <message>
        <source>Set times…</source>
        <translation>Termine festlegen…</translation>
    </message>
    <message>
        <source>Give some teams, or all, a time of your own</source>
        <translation>Einigen oder allen Teams selbst einen Termin geben</translation>
    </message>
    <message>
        <source>Times are chosen</source>
        <translation>Termine werden gewählt</translation>
    </message>
</context>
<context>
    <name>evensides::UpdateDialog</name>
    <message>
        <source>&amp;Remove those who are gone, instead of letting them sit out</source>
        <translation>Weggefallene Spieler &amp;entfernen, statt sie aussetzen zu lassen</translation>
    </message>
    <message>
        <source>Update from %1</source>
        <translation>Aus %1 aktualisieren</translation>
    </message>
    <message numerus="yes">
        <source>%n new</source>
        <translation>
            <numerusform>%Ln neu</numerusform>
            <numerusform>%Ln neu</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n changed</source>
        <translation>
            <numerusform>%Ln geändert</numerusform>
            <numerusform>%Ln geändert</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n gone</source>
        <translation>
            <numerusform>%Ln weggefallen</numerusform>
            <numerusform>%Ln weggefallen</numerusform>
        </translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Spieler</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>In the roster</source>
        <translation>In der Liste</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>In der Datei</translation>
    </message>
    <message>
        <source>New columns: %1.</source>
        <translation>Neue Spalten: %1.</translation>
    </message>
    <message>
        <source>Not in the file, and left as they are: %1.</source>
        <translation>Nicht in der Datei, bleiben unverändert: %1.</translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation>&amp;Aktualisieren</translation>
    </message>
    <message>
        <source>Your edits, relationships, rules and teams stay.</source>
        <translation>Ihre Änderungen, Beziehungen, Regeln und Teams bleiben.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Gone</source>
        <translation>Weggefallen</translation>
    </message>
    <message>
        <source>Changed in the file too; your edit stays</source>
        <translation>Auch in der Datei geändert; Ihre Änderung bleibt</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>und %Ln mehr</numerusform>
            <numerusform>und %Ln weitere</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::ValueGrid</name>
    <message>
        <source>Auto</source>
        <extracomment>In a narrow box: the number of teams follows the setting above.</extracomment>
        <translation>Auto</translation>
    </message>
</context>
<context>
    <name>evensides::WeightsSection</name>
    <message>
        <source>Add a skill on the Players page to balance by it.</source>
        <translation>Legen Sie auf der Seite „Spieler“ eine Fähigkeit an, um danach auszugleichen.</translation>
    </message>
    <message>
        <source>Make equal</source>
        <translation>Alle gleich</translation>
    </message>
    <message>
        <source>Skill weights</source>
        <translation>Gewichtung</translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation>Gewicht von %1</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
</context>
<context>
    <name>evensides::WindowActions</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Aus&amp;schneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>S&amp;uchen</translation>
    </message>
    <message>
        <source>Review &amp;names…</source>
        <translation>&amp;Namen prüfen…</translation>
    </message>
    <message>
        <source>Say who is meant by unclear requests</source>
        <translation>Angeben, wer mit unklaren Wünschen gemeint ist</translation>
    </message>
    <message>
        <source>Coach’s &amp;guide</source>
        <translation>&amp;Anleitung für Trainer</translation>
    </message>
    <message>
        <source>&amp;About Evensides</source>
        <translation>Über &amp;Evensides</translation>
    </message>
    <message>
        <source>&amp;New roster</source>
        <translation>&amp;Neue Spielerliste</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a spreadsheet or a saved project</source>
        <translation>Eine Tabelle oder ein gespeichertes Projekt öffnen</translation>
    </message>
    <message>
        <source>New from clip&amp;board</source>
        <translation>Neu aus &amp;Zwischenablage</translation>
    </message>
    <message>
        <source>Youth league</source>
        <translation>Jugendliga</translation>
    </message>
    <message>
        <source>Five skills</source>
        <translation>Fünf Fähigkeiten</translation>
    </message>
    <message>
        <source>&amp;Update from file…</source>
        <translation>Aus Datei &amp;aktualisieren…</translation>
    </message>
    <message>
        <source>Bring in a newer list, and keep your edits, rules and teams</source>
        <translation>Eine neuere Liste einlesen; Ihre Änderungen, Regeln und Teams bleiben</translation>
    </message>
    <message>
        <source>&amp;Import relationships…</source>
        <translation>Beziehungen &amp;importieren…</translation>
    </message>
    <message>
        <source>Add requests from a list of pairs, a matrix or nomination columns</source>
        <translation>Wünsche aus einer Paarliste, einer Matrix oder Wunschspalten hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save players, rules, settings and teams</source>
        <translation>Spieler, Regeln, Einstellungen und Teams speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Form teams</source>
        <translation>Teams bi&amp;lden</translation>
    </message>
    <message>
        <source>Form new teams; locked players stay</source>
        <translation>Neue Teams bilden; fixierte Spieler bleiben</translation>
    </message>
    <message>
        <source>&amp;Update with fewest moves</source>
        <translation>Mit wenigen Wechseln an&amp;passen</translation>
    </message>
    <message>
        <source>Fit in newcomers and changes, and move as few players as fairness allows</source>
        <translation>Neue Spieler und Änderungen einarbeiten, mit so wenigen Wechseln, wie die Fairness erlaubt</translation>
    </message>
    <message>
        <source>&amp;Another option</source>
        <translation>Andere &amp;Variante</translation>
    </message>
    <message>
        <source>Find different teams that are about as fair</source>
        <translation>Andere, ähnlich faire Teams finden</translation>
    </message>
    <message>
        <source>&amp;Mix up from these teams</source>
        <translation>Diese Teams neu &amp;mischen</translation>
    </message>
    <message>
        <source>Give everyone new team-mates</source>
        <translation>Allen neue Mitspieler geben</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>Stop, and keep the best teams so far</source>
        <translation>Stoppen und die bisher besten Teams behalten</translation>
    </message>
    <message>
        <source>&amp;Embedding view…</source>
        <translation>&amp;Einbettung zeigen…</translation>
    </message>
    <message>
        <source>Export &amp;LP model…</source>
        <translation>&amp;LP-Modell exportieren…</translation>
    </message>
    <message>
        <source>&amp;Setup panel</source>
        <translation>&amp;Vorgaben</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (maschinell übersetzt)</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>Paste &amp;who is coming</source>
        <translation>&amp;Teilnehmer einfügen</translation>
    </message>
    <message>
        <source>Tick those named in a copied message or list, and untick the rest</source>
        <translation>Die in einer kopierten Nachricht oder Liste Genannten abhaken und bei den übrigen den Haken entfernen</translation>
    </message>
    <message>
        <source>Football club</source>
        <translation>Fußballverein</translation>
    </message>
    <message>
        <source>School class</source>
        <translation>Schulklasse</translation>
    </message>
    <message>
        <source>Import resul&amp;ts…</source>
        <translation>Er&amp;gebnisse importieren…</translation>
    </message>
    <message>
        <source>Let a log of games correct the ratings</source>
        <translation>Die Bewertungen anhand einer Liste von Spielen korrigieren</translation>
    </message>
    <message>
        <source>&amp;Plan rounds…</source>
        <translation>&amp;Runden planen…</translation>
    </message>
    <message>
        <source>Several rounds at once, with few repeated pairs</source>
        <translation>Mehrere Runden auf einmal, mit wenigen wiederholten Paaren</translation>
    </message>
    <message>
        <source>&amp;Go to Setup</source>
        <translation>&amp;Zu den Vorgaben</translation>
    </message>
</context>
<context>
    <name>evensides::WishesSection</name>
    <message>
        <source>Wishes</source>
        <translation>Teamwünsche</translation>
    </message>
    <message>
        <source>Balance first</source>
        <translation>Balance zuerst</translation>
    </message>
    <message>
        <source>Wishes first</source>
        <translation>Teamwünsche zuerst</translation>
    </message>
    <message>
        <source>How much the players&apos; choices of a team count against even teams.</source>
        <translation>Wie stark die Teamwünsche der Spieler gegenüber ausgeglichenen Teams zählen.</translation>
    </message>
</context>
</TS>
