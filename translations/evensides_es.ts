<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Text</name>
    <message>
        <source>Learning who knows whom</source>
        <translation>Aprendiendo quién conoce a quién</translation>
    </message>
    <message>
        <source>Searching; Ctrl+C keeps the best so far</source>
        <translation>Buscando; Ctrl+C conserva lo mejor hasta ahora</translation>
    </message>
    <message>
        <source>Proving; Ctrl+C keeps the best so far</source>
        <translation>Demostrando; Ctrl+C conserva lo mejor hasta ahora</translation>
    </message>
    <message>
        <source>Stopped early. These are the best teams until then.</source>
        <translation>Se detuvo antes de terminar. Estos son los mejores equipos hasta entonces.</translation>
    </message>
    <message>
        <source>No other teams that are about as fair were found, so these are the same.</source>
        <translation>No se encontraron otros equipos casi igual de parejos, así que son los mismos.</translation>
    </message>
    <message>
        <source>There are no requests to learn from, so the network was skipped.</source>
        <translation>No hay peticiones de las que aprender, así que se omitió la red.</translation>
    </message>
</context>
<context>
    <name>evensides::AboutDialog</name>
    <message>
        <source>About Evensides</source>
        <translation>Acerca de Evensides</translation>
    </message>
    <message>
        <source>Splits a roster into fair teams. Nothing leaves this computer.</source>
        <translation>Divide una lista en equipos parejos. Nada sale de esta computadora.</translation>
    </message>
    <message>
        <source>The method extends the paper %1.</source>
        <translation>El método amplía el artículo %1.</translation>
    </message>
    <message>
        <source>This is free software: you may share and change it under the %1. It comes with no warranty.</source>
        <translation>Es software libre: puedes compartirlo y modificarlo según la %1. Se ofrece sin garantía.</translation>
    </message>
    <message>
        <source>Built with %1.</source>
        <translation>Hecho con %1.</translation>
    </message>
</context>
<context>
    <name>evensides::AdvancedSection</name>
    <message>
        <source>Category features</source>
        <translation>Categorías en la red</translation>
    </message>
    <message>
        <source>The network sees these categories beside the ratings.</source>
        <translation>La red ve estas categorías además de las valoraciones.</translation>
    </message>
    <message>
        <source>Embedding view…</source>
        <translation>Ver embedding…</translation>
    </message>
    <message>
        <source>Export LP model…</source>
        <translation>Exportar modelo LP…</translation>
    </message>
    <message>
        <source>The assignment problem as an LP file, for any other MILP solver.</source>
        <translation>El problema de asignación como archivo LP, para cualquier otro optimizador MILP.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Hybrid</source>
        <translation>Híbrido</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Snake draft</source>
        <translation>Zigzag</translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation>Genético</translation>
    </message>
    <message>
        <source>Adaptive genetic</source>
        <translation>Genético adaptativo</translation>
    </message>
    <message>
        <source>Hybrid evens out every skill and weighs requests. Paper balances one strength per player, as published. The others are yardsticks; a snake draft ignores the rules.</source>
        <translation>Híbrido iguala todas las habilidades y considera las peticiones. Artículo equilibra un solo nivel por jugador, tal como se publicó. Los demás son de referencia; Zigzag ignora las reglas.</translation>
    </message>
    <message>
        <source>Embedding</source>
        <translation>Embedding</translation>
    </message>
    <message>
        <source>Convolution (GCN)</source>
        <translation>Convolución (GCN)</translation>
    </message>
    <message>
        <source>Attention (GAT)</source>
        <translation>Atención (GAT)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>The graph network that learns from ratings and requests together.</source>
        <translation>La red neuronal de grafos que aprende a la vez de valoraciones y peticiones.</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Reducción</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Weighted mean</source>
        <translation>Media ponderada</translation>
    </message>
    <message>
        <source>L2 norm</source>
        <translation>Norma L2</translation>
    </message>
    <message>
        <source>Weighted L2 norm</source>
        <translation>Norma L2 ponderada</translation>
    </message>
    <message>
        <source>PCA</source>
        <translation>PCA</translation>
    </message>
    <message>
        <source>Autoencoder</source>
        <translation>Autocodificador</translation>
    </message>
    <message>
        <source>How a player&apos;s ratings become one strength.</source>
        <translation>Cómo se convierten las valoraciones de un jugador en un solo nivel.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Without a time limit, the same seed always gives the same teams.</source>
        <translation>Sin tiempo límite, la misma semilla da siempre los mismos equipos.</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Tiempo límite</translation>
    </message>
    <message>
        <source>Keep improving for up to this long.</source>
        <translation>Seguir mejorando durante este tiempo como máximo.</translation>
    </message>
    <message>
        <source> s</source>
        <comment>seconds</comment>
        <translation> s</translation>
    </message>
    <message>
        <source>The roster has no category columns.</source>
        <translation>La lista no tiene columnas de categoría.</translation>
    </message>
</context>
<context>
    <name>evensides::AttendanceDialog</name>
    <message>
        <source>Remember these spellings as nicknames</source>
        <translation>Recordar estas formas como apodos</translation>
    </message>
    <message>
        <source>Who is coming</source>
        <translation>Quién viene</translation>
    </message>
    <message>
        <source>Tick who is coming</source>
        <translation>Marcar quién viene</translation>
    </message>
    <message>
        <source>Who are these?</source>
        <translation>¿Quiénes son?</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other(s) were found in the roster.</source>
        <translation>
            <numerusform>Se encontró %Ln más en la lista.</numerusform>
            <numerusform>Se encontraron %Ln más en la lista.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (could be %2)</source>
        <translation>%1 (podría ser %2)</translation>
    </message>
    <message>
        <source>%1 is out</source>
        <translation>%1 no viene</translation>
    </message>
    <message>
        <source>Coming</source>
        <translation>Viene</translation>
    </message>
    <message>
        <source>Add as a new player</source>
        <translation>Añadir como jugador nuevo</translation>
    </message>
    <message>
        <source>Someone else</source>
        <translation>Otra persona</translation>
    </message>
    <message>
        <source>Not coming</source>
        <translation>No viene</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Omitir</translation>
    </message>
</context>
<context>
    <name>evensides::Autosave</name>
    <message>
        <source>Your changes cannot be saved automatically, so save them yourself. %1</source>
        <translation>Tus cambios no se pueden guardar automáticamente, así que guárdalos tú. %1</translation>
    </message>
</context>
<context>
    <name>evensides::BalanceSection</name>
    <message>
        <source>Balance (alpha)</source>
        <translation>Equilibrio (alfa)</translation>
    </message>
    <message>
        <source>Narrowest gap</source>
        <translation>Brecha mínima</translation>
    </message>
    <message>
        <source>All near average</source>
        <translation>Cerca del promedio</translation>
    </message>
    <message>
        <source>At 0, the gap between the best and the worst team is as small as it can be. At 1, the typical team is as close to average as it can be. Often both give the same teams.</source>
        <translation>En 0, la brecha entre el mejor equipo y el peor es la mínima posible. En 1, el equipo típico queda lo más cerca posible del promedio. A menudo ambos dan los mismos equipos.</translation>
    </message>
    <message>
        <source>Spread strongest and weakest</source>
        <translation>Repartir mejores y principiantes</translation>
    </message>
    <message>
        <source>Tiers: the strongest players go to different teams, and so do the weakest and those with no ratings. Each team gets a like spread of strength.</source>
        <translation>Por tramos: los jugadores más fuertes van a equipos distintos, igual que los más débiles y los que no tienen valoraciones. Cada equipo recibe una dispersión de nivel parecida.</translation>
    </message>
</context>
<context>
    <name>evensides::BoardGestures</name>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation>
            <numerusform>%Ln jugador</numerusform>
            <numerusform>%Ln jugadores</numerusform>
        </translation>
    </message>
    <message>
        <source>Arrow keys to aim, Enter to drop, Esc to cancel</source>
        <translation>Flechas para apuntar, Intro para soltar, Esc para cancelar</translation>
    </message>
</context>
<context>
    <name>evensides::BoardMenu</name>
    <message>
        <source>&amp;Move to</source>
        <translation>&amp;Mover a</translation>
    </message>
    <message>
        <source>&amp;Swap with</source>
        <translation>&amp;Intercambiar con</translation>
    </message>
    <message>
        <source>Un&amp;lock	L</source>
        <translation>&amp;Liberar	L</translation>
    </message>
    <message>
        <source>&amp;Lock	L</source>
        <translation>&amp;Fijar	L</translation>
    </message>
    <message>
        <source>Take &amp;off the team	Del</source>
        <translation>&amp;Sacar del equipo	Supr</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Rename team	F2</source>
        <translation>&amp;Renombrar equipo	F2</translation>
    </message>
    <message>
        <source>Team &amp;colour</source>
        <translation>&amp;Color del equipo</translation>
    </message>
    <message>
        <source>Unlock &amp;team</source>
        <translation>Liberar &amp;equipo</translation>
    </message>
    <message>
        <source>Lock &amp;team</source>
        <translation>Fijar &amp;equipo</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rojo</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Naranja</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Amarillo</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Verde</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Azul</translation>
    </message>
    <message>
        <source>Light blue</source>
        <translation>Celeste</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Morado</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>Rosa</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Negro</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Blanco</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>Otro…</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Re-&amp;form %1</source>
        <translation>&amp;Volver a formar %1</translation>
    </message>
    <message>
        <source>&amp;Another option for %1</source>
        <translation>&amp;Otra opción para %1</translation>
    </message>
</context>
<context>
    <name>evensides::ChartView</name>
    <message>
        <source>Save picture…</source>
        <translation>Guardar imagen…</translation>
    </message>
    <message>
        <source>Copy picture</source>
        <translation>Copiar imagen</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Save picture</source>
        <translation>Guardar imagen</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>The picture was not saved.</source>
        <translation>La imagen no se guardó.</translation>
    </message>
</context>
<context>
    <name>evensides::ChartsPage</name>
    <message>
        <source>Skills by team</source>
        <translation>Habilidades por equipo</translation>
    </message>
    <message>
        <source>Strength by team</source>
        <translation>Nivel por equipo</translation>
    </message>
    <message>
        <source>Skill profiles</source>
        <translation>Perfiles de habilidad</translation>
    </message>
    <message>
        <source>Inequality (Gini)</source>
        <translation>Desigualdad (Gini)</translation>
    </message>
    <message>
        <source>Lorenz curves</source>
        <translation>Curvas de Lorenz</translation>
    </message>
    <message>
        <source>Friendship</source>
        <translation>Amistad</translation>
    </message>
    <message>
        <source>Figures by team</source>
        <translation>Cifras por equipo</translation>
    </message>
    <message>
        <source>Form teams</source>
        <translation>Formar equipos</translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation>Aún no hay equipos</translation>
    </message>
    <message>
        <source>Once there are teams, the charts here show how fair they are.</source>
        <translation>Cuando haya equipos, estos gráficos mostrarán si son parejos.</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Teams in view</source>
        <translation>Equipos a la vista</translation>
    </message>
    <message>
        <source>Highlight</source>
        <translation>Resaltar</translation>
    </message>
    <message>
        <source>Update teams</source>
        <translation>Actualizar equipos</translation>
    </message>
    <message>
        <source>Make the teams fair again with as few moves as possible</source>
        <translation>Reequilibrar los equipos con los mínimos cambios posibles</translation>
    </message>
    <message>
        <source>No team</source>
        <translation>Sin equipo</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>Categories by team</source>
        <translation>Categorías por equipo</translation>
    </message>
    <message>
        <source>Nothing to chart</source>
        <translation>Nada que representar</translation>
    </message>
    <message>
        <source>Charts need ratings, categories or requests. Add a skill on the Players page.</source>
        <translation>Los gráficos necesitan valoraciones, categorías o peticiones. Añade una habilidad en la página Jugadores.</translation>
    </message>
    <message>
        <source>Wishes granted</source>
        <translation>Preferencias concedidas</translation>
    </message>
    <message>
        <source>Fairness in figures</source>
        <translation>El equilibrio en cifras</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Estadísticas</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>This division has no teams yet.</source>
        <translation>Esta división aún no tiene equipos.</translation>
    </message>
</context>
<context>
    <name>evensides::ColumnDialog</name>
    <message>
        <source>Convert the ratings to the new scale</source>
        <translation>Convertir las valoraciones a la nueva escala</translation>
    </message>
    <message>
        <source>Edit column</source>
        <translation>Editar columna</translation>
    </message>
    <message>
        <source>Add skill or column</source>
        <translation>Añadir habilidad o columna</translation>
    </message>
    <message>
        <source>Higher is better</source>
        <translation>Más es mejor</translation>
    </message>
    <message>
        <source>Lower is better</source>
        <translation>Menos es mejor</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nombre</translation>
    </message>
    <message>
        <source>&amp;Holds</source>
        <translation>Con&amp;tiene</translation>
    </message>
    <message>
        <source>Scale &amp;from</source>
        <translation>Escala &amp;desde</translation>
    </message>
    <message>
        <source>Scale &amp;to</source>
        <translation>Escala &amp;hasta</translation>
    </message>
    <message>
        <source>&amp;Direction</source>
        <translation>&amp;Sentido</translation>
    </message>
    <message>
        <source>A skill to balance</source>
        <translation>Una habilidad a equilibrar</translation>
    </message>
    <message>
        <source>A category, such as position</source>
        <translation>Una categoría, como la posición</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Both ends of the scale must be numbers.</source>
        <translation>Los dos extremos de la escala deben ser números.</translation>
    </message>
    <message>
        <source>Add column</source>
        <translation>Añadir columna</translation>
    </message>
</context>
<context>
    <name>evensides::ColumnPanel</name>
    <message>
        <source>&amp;Read as</source>
        <translation>&amp;Leer como</translation>
    </message>
    <message>
        <source>Lowest rating</source>
        <translation>Valoración mínima</translation>
    </message>
    <message>
        <source>Highest rating</source>
        <translation>Valoración máxima</translation>
    </message>
    <message>
        <source>&amp;Lower is better</source>
        <translation>&amp;Menos es mejor</translation>
    </message>
    <message>
        <source>S&amp;cale</source>
        <translation>&amp;Escala</translation>
    </message>
    <message>
        <source>&amp;Words, the weakest first</source>
        <translation>&amp;Palabras, de peor a mejor</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>&amp;Subir</translation>
    </message>
    <message>
        <source>Dow&amp;n</source>
        <translation>&amp;Bajar</translation>
    </message>
    <message>
        <source>Tick the columns in which other people rated the same skill.</source>
        <translation>Marca las columnas en las que otras personas valoraron la misma habilidad.</translation>
    </message>
    <message>
        <source>&amp;Average with</source>
        <translation>P&amp;romediar con</translation>
    </message>
</context>
<context>
    <name>evensides::ColumnRow</name>
    <message>
        <source>Teams in %1</source>
        <translation>Equipos en %1</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorar</translation>
    </message>
    <message>
        <source>The column has no say in the teams.</source>
        <translation>La columna no influye en los equipos.</translation>
    </message>
    <message>
        <source>Mix evenly</source>
        <translation>Mezclar por igual</translation>
    </message>
    <message>
        <source>Each team gets its share of each value: a wish, not a rule.</source>
        <translation>Cada equipo recibe su parte de cada valor: es un deseo, no una regla.</translation>
    </message>
    <message>
        <source>Job of %1</source>
        <translation>Función de %1</translation>
    </message>
    <message>
        <source>%1?</source>
        <extracomment>A button that gives a column the job that it most likely has, such as &quot;Line-up&quot;.</extracomment>
        <translation>¿%1?</translation>
    </message>
    <message>
        <source>Suggested for %1: %2</source>
        <translation>Sugerencia para %1: %2</translation>
    </message>
    <message>
        <source>Also: %1</source>
        <translation>También: %1</translation>
    </message>
    <message>
        <source>Teams in each:</source>
        <translation>Equipos en cada una:</translation>
    </message>
    <message>
        <source>Every team fields:</source>
        <translation>Cada equipo alinea:</translation>
    </message>
    <message>
        <source>Mixed, but never just one:</source>
        <translation>Mezclados, pero nunca uno solo:</translation>
    </message>
    <message>
        <source>Never just one:</source>
        <translation>Nunca uno solo:</translation>
    </message>
    <message>
        <source>Also mixed evenly.</source>
        <translation>También se mezcla por igual.</translation>
    </message>
    <message>
        <source>%1 in each team</source>
        <translation>%1 en cada equipo</translation>
    </message>
    <message>
        <source>Nobody is the only %1</source>
        <translation>Nadie es el único con %1</translation>
    </message>
</context>
<context>
    <name>evensides::ColumnsSection</name>
    <message>
        <source>Give each column the job that is suggested beneath it</source>
        <translation>Dar a cada columna la función que se sugiere debajo</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message numerus="yes">
        <source>Take %n suggestion(s)</source>
        <translation>
            <numerusform>Aceptar %Ln sugerencia</numerusform>
            <numerusform>Aceptar %Ln sugerencias</numerusform>
        </translation>
    </message>
    <message>
        <source>Change the job of “%1”</source>
        <translation>Cambiar la función de “%1”</translation>
    </message>
    <message>
        <source>Take the suggested jobs</source>
        <translation>Aceptar las funciones sugeridas</translation>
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
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation>Progreso de la comparación</translation>
    </message>
    <message>
        <source>Export comparison</source>
        <translation>Exportar comparación</translation>
    </message>
    <message>
        <source>Charts as PDF…</source>
        <translation>Gráficos en PDF…</translation>
    </message>
    <message>
        <source>Figures as CSV…</source>
        <translation>Cifras en CSV…</translation>
    </message>
    <message>
        <source>See what a setting changes</source>
        <translation>Mira qué cambia con un ajuste</translation>
    </message>
    <message>
        <source>Compare forms teams for each value above and shows them side by side.</source>
        <translation>«Comparar» forma equipos con cada valor de arriba y los muestra lado a lado.</translation>
    </message>
    <message>
        <source>Your own teams stay as they are until you choose others.</source>
        <translation>Tus equipos no cambian hasta que elijas otros.</translation>
    </message>
    <message>
        <source>Views of the comparison</source>
        <translation>Vistas de la comparación</translation>
    </message>
    <message>
        <source>Heatmaps</source>
        <translation>Mapas de calor</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>Balance</translation>
    </message>
    <message>
        <source>Who moves</source>
        <translation>Quién cambia</translation>
    </message>
    <message>
        <source>Use these teams</source>
        <translation>Usar estos equipos</translation>
    </message>
    <message>
        <source>Take over the chosen run&apos;s teams and its setting. This can be undone.</source>
        <translation>Adopta los equipos y el ajuste de la prueba elegida. Se puede deshacer.</translation>
    </message>
    <message>
        <source>Use the teams of %1</source>
        <translation>Usar los equipos de %1</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>comparación</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Players, rules or settings have changed since these runs. Compare again to use one.</source>
        <translation>Los jugadores, las reglas o los ajustes cambiaron desde estas pruebas. Compara de nuevo para usar una.</translation>
    </message>
    <message>
        <source>These rules cannot all be met:</source>
        <translation>Estas reglas no pueden cumplirse a la vez:</translation>
    </message>
    <message>
        <source>Nothing to compare</source>
        <translation>Nada que comparar</translation>
    </message>
    <message>
        <source>Settings make a difference only for players with ratings or requests.</source>
        <translation>Los ajustes solo influyen si los jugadores tienen valoraciones o peticiones.</translation>
    </message>
    <message>
        <source>Show me options</source>
        <translation>Ver opciones</translation>
    </message>
    <message>
        <source>A few clearly different teams, from the most even to those with the most friends</source>
        <translation>Unos pocos repartos bien distintos, del más parejo al que junta a más amigos</translation>
    </message>
    <message>
        <source>Looking for options…</source>
        <translation>Buscando opciones…</translation>
    </message>
    <message>
        <source>“Show me options” finds a few, from the most even to those with the most friends.</source>
        <translation>“Ver opciones” encuentra unas pocas, de la más pareja a la que junta a más amigos.</translation>
    </message>
</context>
<context>
    <name>evensides::ConflictPanel</name>
    <message>
        <source>These cannot all be met</source>
        <translation>No pueden cumplirse a la vez</translation>
    </message>
    <message>
        <source>Give up or change any one of them to end this conflict.</source>
        <translation>Quita o cambia cualquiera de ellas para resolver este conflicto.</translation>
    </message>
    <message>
        <source>Change under Setup</source>
        <translation>Cambiar en Ajustes</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Desactivar</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Liberar</translation>
    </message>
    <message>
        <source>Only for “%1”</source>
        <translation>Solo para “%1”</translation>
    </message>
    <message>
        <source>Switch off “%1”</source>
        <translation>Desactivar “%1”</translation>
    </message>
</context>
<context>
    <name>evensides::DivisionBox</name>
    <message>
        <source>Division</source>
        <translation>División</translation>
    </message>
    <message>
        <source>The division on show</source>
        <translation>La división a la vista</translation>
    </message>
    <message>
        <source>All divisions</source>
        <translation>Todas las divisiones</translation>
    </message>
</context>
<context>
    <name>evensides::DivisionHeading</name>
    <message>
        <source>Another option</source>
        <translation>Otra opción</translation>
    </message>
    <message>
        <source>Re-form this division</source>
        <translation>Volver a formar esta división</translation>
    </message>
    <message>
        <source>Different teams for %1. The other divisions stay as they are.</source>
        <translation>Equipos distintos para %1. Las demás divisiones quedan como están.</translation>
    </message>
    <message>
        <source>Forms %1 anew. The other divisions stay as they are.</source>
        <translation>Forma %1 de nuevo. Las demás divisiones quedan como están.</translation>
    </message>
</context>
<context>
    <name>evensides::DoubtfulNamesModel</name>
    <message>
        <source>Player</source>
        <translation>Jugador</translation>
    </message>
    <message>
        <source>Wrote</source>
        <translation>Escribió</translation>
    </message>
    <message>
        <source>Best guess</source>
        <translation>Más probable</translation>
    </message>
</context>
<context>
    <name>evensides::EmbeddingDialog</name>
    <message>
        <source>Teams are balanced on network strength alone.</source>
        <translation>Los equipos se equilibran solo por el nivel de red.</translation>
    </message>
    <message>
        <source>The network helps to estimate blank ratings.</source>
        <translation>La red ayuda a estimar las valoraciones en blanco.</translation>
    </message>
    <message>
        <source>Embedding</source>
        <translation>Embedding</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Entrenamiento</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>&amp;Train now</source>
        <translation>&amp;Entrenar ahora</translation>
    </message>
    <message>
        <source>Training the network…</source>
        <translation>Entrenando la red…</translation>
    </message>
    <message>
        <source>It learns from this roster alone. Nothing leaves the computer.</source>
        <translation>Aprende solo de esta lista. Nada sale de esta computadora.</translation>
    </message>
    <message>
        <source>No network is in use</source>
        <translation>No se usa ninguna red</translation>
    </message>
    <message>
        <source>The network has not learnt this roster yet</source>
        <translation>La red aún no ha aprendido esta lista</translation>
    </message>
    <message>
        <source>Forming teams trains it. Or train it now, to see where it places each player.</source>
        <translation>Se entrena al formar equipos. O entrénala ahora para ver dónde sitúa a cada jugador.</translation>
    </message>
    <message>
        <source>It is switched off. Choose GCN or GAT under Advanced.</source>
        <translation>Está desactivada. Elige GCN o GAT en Avanzado.</translation>
    </message>
    <message>
        <source>It needs players with ratings.</source>
        <translation>Necesita jugadores con valoraciones.</translation>
    </message>
    <message>
        <source>It learns from requests, and today&apos;s players have none. Add some on the Relationships page.</source>
        <translation>Aprende de las peticiones, y los jugadores de hoy no tienen ninguna. Añádelas en la página Relaciones.</translation>
    </message>
    <message>
        <source>Network strength decides only between teams that are otherwise equal.</source>
        <translation>La fuerza según la red solo decide entre equipos que por lo demás son iguales.</translation>
    </message>
    <message numerus="yes">
        <source>So do %n pair(s) of friends of friends.</source>
        <translation>
            <numerusform>Igual ocurre con %Ln pareja de amigos de amigos.</numerusform>
            <numerusform>Igual ocurre con %Ln parejas de amigos de amigos.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::EmbeddingPanel</name>
    <message>
        <source>Ratings</source>
        <translation>Valoraciones</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Peticiones</translation>
    </message>
    <message>
        <source>What the map shows</source>
        <translation>Qué muestra el mapa</translation>
    </message>
    <message>
        <source>&amp;Map of</source>
        <translation>&amp;Mapa de</translation>
    </message>
    <message>
        <source>Players by ratings</source>
        <translation>Jugadores por valoraciones</translation>
    </message>
    <message>
        <source>Close players are rated alike, friends included. Fair teams are spread all over the map.</source>
        <translation>Los jugadores cercanos tienen valoraciones parecidas, contando a sus amigos. Los equipos parejos se reparten por todo el mapa.</translation>
    </message>
    <message>
        <source>Players by requests</source>
        <translation>Jugadores por peticiones</translation>
    </message>
    <message>
        <source>Close players move in the same circles. Teams that keep friends together form clusters.</source>
        <translation>Los jugadores cercanos se mueven en los mismos círculos. Los equipos que mantienen juntos a los amigos forman grupos.</translation>
    </message>
    <message>
        <source>Select a player to see their friends and both strengths.</source>
        <translation>Selecciona un jugador para ver sus amigos y ambos niveles.</translation>
    </message>
</context>
<context>
    <name>evensides::ExportActions</name>
    <message>
        <source>Export &amp;CSV…</source>
        <translation>Exportar &amp;CSV…</translation>
    </message>
    <message>
        <source>Your own columns and rows, plus each player&apos;s team</source>
        <translation>Tus columnas y filas, más el equipo de cada jugador</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Export &amp;workbook…</source>
        <translation>Exportar &amp;libro de Excel…</translation>
    </message>
    <message>
        <source>The roster, the teams and a summary, for Excel</source>
        <translation>La lista, los equipos y un resumen, para Excel</translation>
    </message>
    <message>
        <source>Export organiser&apos;s &amp;report…</source>
        <translation>Exportar informe del &amp;organizador…</translation>
    </message>
    <message>
        <source>A PDF with ratings, charts, rules and refused requests</source>
        <translation>Un PDF con valoraciones, gráficos, reglas y peticiones denegadas</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>Export &amp;families&apos; sheet…</source>
        <translation>Exportar hoja para &amp;familias…</translation>
    </message>
    <message>
        <source>Only names and teams, in alphabetical order</source>
        <translation>Solo nombres y equipos, en orden alfabético</translation>
    </message>
    <message>
        <source>&amp;Print organiser&apos;s report…</source>
        <translation>&amp;Imprimir informe del organizador…</translation>
    </message>
    <message>
        <source>With ratings, charts, rules and refused requests</source>
        <translation>Con valoraciones, gráficos, reglas y peticiones denegadas</translation>
    </message>
    <message>
        <source>Print families&apos; s&amp;heet…</source>
        <translation>Imprimir &amp;hoja para familias…</translation>
    </message>
    <message>
        <source>Copy &amp;teams</source>
        <translation>Copiar &amp;equipos</translation>
    </message>
    <message>
        <source>Names and teams as plain text, for a group chat</source>
        <translation>Nombres y equipos en texto simple, para un chat de grupo</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>These teams may not be ready.</source>
        <translation>Puede que estos equipos no estén listos.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Use them anyway</source>
        <translation>Usarlos igualmente</translation>
    </message>
    <message>
        <source>families</source>
        <extracomment>These become part of a file name.</extracomment>
        <translation>familias</translation>
    </message>
    <message>
        <source>report</source>
        <translation>informe</translation>
    </message>
    <message>
        <source>teams</source>
        <translation>equipos</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>Se exportó %1.</translation>
    </message>
    <message>
        <source>Copied the teams.</source>
        <translation>Equipos copiados.</translation>
    </message>
</context>
<context>
    <name>evensides::FormatBar</name>
    <message>
        <source>&amp;Sheet</source>
        <translation>&amp;Hoja</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>Codi&amp;ficación</translation>
    </message>
    <message>
        <source>Se&amp;parator</source>
        <translation>Sep&amp;arador</translation>
    </message>
    <message>
        <source>&amp;Titles in row</source>
        <translation>&amp;Títulos en fila</translation>
    </message>
    <message>
        <source>&amp;Decimals</source>
        <translation>&amp;Decimales</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Coma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Punto y coma</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulador</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Barra</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espacio</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
</context>
<context>
    <name>evensides::FormingJob</name>
    <message>
        <source>Update teams</source>
        <translation>Actualizar equipos</translation>
    </message>
    <message>
        <source>Mix up teams</source>
        <translation>Mezclar equipos</translation>
    </message>
    <message>
        <source>Another option</source>
        <translation>Otra opción</translation>
    </message>
    <message>
        <source>Form teams</source>
        <translation>Formar equipos</translation>
    </message>
    <message>
        <source>The search was stopped, because your change affects the teams.</source>
        <translation>La búsqueda se detuvo porque tu cambio afecta a los equipos.</translation>
    </message>
    <message>
        <source>Re-form %1</source>
        <translation>Volver a formar %1</translation>
    </message>
</context>
<context>
    <name>evensides::FriendsSection</name>
    <message>
        <source>Friends</source>
        <translation>Amigos</translation>
    </message>
    <message>
        <source>Ignore requests</source>
        <translation>Ignorar peticiones</translation>
    </message>
    <message>
        <source>Friends first</source>
        <translation>Amigos primero</translation>
    </message>
    <message>
        <source>Chemistry: how much requests and friction count against even teams. Rules hold at any setting.</source>
        <translation>Afinidad: cuánto pesan las peticiones y los roces frente al equilibrio. Las reglas se cumplen con cualquier valor.</translation>
    </message>
    <message>
        <source>Mutual requests only</source>
        <translation>Solo peticiones mutuas</translation>
    </message>
    <message>
        <source>A request counts only if both players asked for each other.</source>
        <translation>Una petición solo cuenta si los dos jugadores se pidieron entre sí.</translation>
    </message>
    <message>
        <source>The method chosen under Advanced does not weigh requests.</source>
        <translation>El método elegido en Avanzado no considera las peticiones.</translation>
    </message>
</context>
<context>
    <name>evensides::GradedSection</name>
    <message>
        <source>Graded teams</source>
        <translation>Equipos escalonados</translation>
    </message>
    <message>
        <source>Even sides</source>
        <translation>Equipos parejos</translation>
    </message>
    <message>
        <source>A, B and C side</source>
        <translation>Equipos A, B y C</translation>
    </message>
    <message>
        <source>Teams that are unequal on purpose. At the far end the first team has the strongest players, the second the next, and so on.</source>
        <translation>Equipos desiguales a propósito. En el extremo, el primer equipo tiene a los más fuertes, el segundo a los siguientes, y así sucesivamente.</translation>
    </message>
</context>
<context>
    <name>evensides::GraphActions</name>
    <message>
        <source>Change link</source>
        <translation>Cambiar vínculo</translation>
    </message>
    <message>
        <source>Add link</source>
        <translation>Añadir vínculo</translation>
    </message>
    <message>
        <source>Move in the graph</source>
        <translation>Mover en el diagrama</translation>
    </message>
    <message>
        <source>Add player</source>
        <translation>Añadir jugador</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n link(s)</source>
        <translation>
            <numerusform>Quitar %Ln vínculo</numerusform>
            <numerusform>Quitar %Ln vínculos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove %n player(s)</source>
        <translation>
            <numerusform>Quitar %Ln jugador</numerusform>
            <numerusform>Quitar %Ln jugadores</numerusform>
        </translation>
    </message>
    <message>
        <source>Add link…</source>
        <translation>Añadir vínculo…</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Change link…</source>
        <translation>Cambiar vínculo…</translation>
    </message>
    <message>
        <source>Edit player</source>
        <translation>Editar jugador</translation>
    </message>
</context>
<context>
    <name>evensides::GraphGestures</name>
    <message>
        <source>Drop on another player to change the link.</source>
        <translation>Suelta sobre otro jugador para cambiar el vínculo.</translation>
    </message>
    <message>
        <source>Drop on a player to link them.</source>
        <translation>Suelta sobre un jugador para vincularlos.</translation>
    </message>
    <message>
        <source>Drop on a player to link them, or on a free spot to move there.</source>
        <translation>Suelta sobre un jugador para vincularlos, o en un espacio libre para moverlo allí.</translation>
    </message>
</context>
<context>
    <name>evensides::GraphLegend</name>
    <message>
        <source>Legend</source>
        <translation>Leyenda</translation>
    </message>
    <message>
        <source>Request not met (%L1)</source>
        <translation>Petición denegada (%L1)</translation>
    </message>
    <message>
        <source>Size is strength</source>
        <translation>Tamaño: nivel</translation>
    </message>
    <message>
        <source>Colour is team</source>
        <translation>Color: equipo</translation>
    </message>
</context>
<context>
    <name>evensides::GraphView</name>
    <message>
        <source>Relationships graph</source>
        <translation>Diagrama de relaciones</translation>
    </message>
    <message>
        <source>The table of links shows the same, and can be edited by keyboard.</source>
        <translation>La tabla de vínculos muestra lo mismo y se puede editar con el teclado.</translation>
    </message>
    <message>
        <source>Tidy up the graph</source>
        <translation>Ordenar el diagrama</translation>
    </message>
    <message>
        <source>Arranging the players…</source>
        <translation>Colocando a los jugadores…</translation>
    </message>
    <message>
        <source>No players yet. Double-click to add one.</source>
        <translation>Aún no hay jugadores. Haz doble clic para añadir uno.</translation>
    </message>
</context>
<context>
    <name>evensides::ImportDialog</name>
    <message>
        <source>Import: %1</source>
        <translation>Importar: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation>
            <numerusform>%Ln jugador</numerusform>
            <numerusform>%Ln jugadores</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n skill(s)</source>
        <translation>
            <numerusform>%Ln habilidad</numerusform>
            <numerusform>%Ln habilidades</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n relationship(s)</source>
        <translation>
            <numerusform>%Ln relación</numerusform>
            <numerusform>%Ln relaciones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s)</source>
        <translation>
            <numerusform>%Ln equipo</numerusform>
            <numerusform>%Ln equipos</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::JobList</name>
    <message>
        <source>These rules come from the roster. Change them under Columns in the Setup panel.</source>
        <translation>Estas reglas vienen de la lista. Cámbialas en Columnas, en el panel de ajustes.</translation>
    </message>
    <message>
        <source>Met</source>
        <translation>Cumplida</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>Incumplida</translation>
    </message>
</context>
<context>
    <name>evensides::KeepTeamsAction</name>
    <message>
        <source>Keep these teams</source>
        <translation>Conservar estos equipos</translation>
    </message>
    <message>
        <source>Kept as round %1.</source>
        <translation>Conservados como ronda %1.</translation>
    </message>
    <message>
        <source>Add them to the season as today’s round, so that new teams avoid these pairs</source>
        <translation>Añadirlos a la temporada como la ronda de hoy, para que los equipos nuevos eviten estas parejas</translation>
    </message>
    <message>
        <source>Keep these &amp;teams</source>
        <translation>&amp;Conservar estos equipos</translation>
    </message>
    <message>
        <source>Update kep&amp;t round %1</source>
        <translation>Actualizar la ronda &amp;conservada %1</translation>
    </message>
    <message>
        <source>Kep&amp;t as round %1</source>
        <translation>&amp;Conservados como ronda %1</translation>
    </message>
</context>
<context>
    <name>evensides::LikelyLinksMenu</name>
    <message numerus="yes">
        <source>%1 and %2: %n friend(s) in common</source>
        <translation>
            <numerusform>%1 y %2: %Ln amigo en común</numerusform>
            <numerusform>%1 y %2: %Ln amigos en común</numerusform>
        </translation>
    </message>
    <message>
        <source>No likely links were found</source>
        <translation>No se encontraron vínculos probables</translation>
    </message>
</context>
<context>
    <name>evensides::MainWindow</name>
    <message>
        <source>&amp;Export</source>
        <translation>E&amp;xportar</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Guardado como %1.</translation>
    </message>
    <message>
        <source>The language changes at the next start, so that this run or comparison is not lost.</source>
        <translation>El idioma cambiará en el próximo inicio, para no perder esta búsqueda o comparación.</translation>
    </message>
    <message>
        <source>Teams are still being formed.</source>
        <translation>Aún se están formando los equipos.</translation>
    </message>
    <message>
        <source>A comparison is still running.</source>
        <translation>Aún hay una comparación en curso.</translation>
    </message>
    <message>
        <source>If you go on, the search is lost. To keep what it has found, cancel and press Stop.</source>
        <translation>Si continúas, se pierde la búsqueda. Para conservar lo encontrado, cancela y pulsa Detener.</translation>
    </message>
    <message>
        <source>Give it up</source>
        <translation>Abandonar</translation>
    </message>
    <message>
        <source>The LP model is still being exported.</source>
        <translation>Aún se está exportando el modelo LP.</translation>
    </message>
    <message>
        <source>If you go on, it may not be written.</source>
        <translation>Si continúas, puede que no se guarde.</translation>
    </message>
</context>
<context>
    <name>evensides::MessageBar</name>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Close this message</source>
        <translation>Cerrar este mensaje</translation>
    </message>
</context>
<context>
    <name>evensides::ModelExport</name>
    <message>
        <source>Export LP model</source>
        <translation>Exportar modelo LP</translation>
    </message>
    <message>
        <source>LP models</source>
        <translation>Modelos LP</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Exportado a %1.</translation>
    </message>
</context>
<context>
    <name>evensides::MovesView</name>
    <message>
        <source>Starting from</source>
        <translation>A partir de</translation>
    </message>
    <message>
        <source>Players who change teams</source>
        <translation>Jugadores que cambian de equipo</translation>
    </message>
    <message>
        <source>This takes two sets of teams.</source>
        <translation>Hacen falta dos repartos de equipos.</translation>
    </message>
    <message>
        <source>Nobody moves: %1 has the same teams.</source>
        <translation>Nadie cambia: %1 tiene los mismos equipos.</translation>
    </message>
    <message numerus="yes">
        <source>%1 moves %n player(s).</source>
        <translation>
            <numerusform>%1 mueve a %Ln jugador.</numerusform>
            <numerusform>%1 mueve a %Ln jugadores.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 moves %n player(s) in %2.</source>
        <translation>
            <numerusform>%1 mueve a %Ln jugador en %2.</numerusform>
            <numerusform>%1 mueve a %Ln jugadores en %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::NameReviewDialog</name>
    <message>
        <source>&amp;Link</source>
        <translation>&amp;Vincular</translation>
    </message>
    <message>
        <source>&amp;Not in the roster</source>
        <translation>&amp;No está en la lista</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>Review names</source>
        <translation>Revisar nombres</translation>
    </message>
    <message>
        <source>Names to review</source>
        <translation>Nombres por revisar</translation>
    </message>
    <message>
        <source>Find another player</source>
        <translation>Buscar otro jugador</translation>
    </message>
    <message>
        <source>Players who may be meant</source>
        <translation>Posibles jugadores</translation>
    </message>
    <message>
        <source>Only linked names count. You can close this list and finish it later.</source>
        <translation>Solo cuentan los nombres vinculados. Puedes cerrar esta ventana y terminar después.</translation>
    </message>
    <message>
        <source>All names are settled</source>
        <translation>Todos los nombres están resueltos</translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) to review</source>
        <translation>
            <numerusform>%Ln nombre por revisar</numerusform>
            <numerusform>%Ln nombres por revisar</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&amp;Also for %n other(s) who wrote this</source>
        <translation>
            <numerusform>&amp;También para %Ln más que escribió esto</numerusform>
            <numerusform>&amp;También para %Ln más que escribieron esto</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 asks for “%2”. Who is meant?</source>
        <translation>%1 pide a “%2”. ¿A quién se refiere?</translation>
    </message>
    <message>
        <source>%1 wants to avoid “%2”. Who is meant?</source>
        <translation>%1 quiere evitar a “%2”. ¿A quién se refiere?</translation>
    </message>
    <message>
        <source>Link a name</source>
        <translation>Vincular un nombre</translation>
    </message>
    <message>
        <source>Dismiss a name</source>
        <translation>Descartar un nombre</translation>
    </message>
    <message>
        <source>%1 (same circle of friends)</source>
        <translation>%1 (mismo círculo de amigos)</translation>
    </message>
</context>
<context>
    <name>evensides::NoteList</name>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
</context>
<context>
    <name>evensides::OfferList</name>
    <message>
        <source>Find these players</source>
        <translation>Buscar a estos jugadores</translation>
    </message>
    <message>
        <source>Fewer</source>
        <translation>Menos</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%Ln más</numerusform>
            <numerusform>%Ln más</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::PageTabs</name>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>Jugadores</translation>
    </message>
    <message>
        <source>Relationships</source>
        <translation>Relaciones</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>Equipos</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Gráficos</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>Temporada</translation>
    </message>
</context>
<context>
    <name>evensides::PlanJob</name>
    <message>
        <source>Planning was stopped, because your change affects the teams.</source>
        <translation>Se detuvo la planificación porque tu cambio afecta a los equipos.</translation>
    </message>
    <message>
        <source>The rules cannot all be met. The Rules page shows which ones are in conflict.</source>
        <translation>Las reglas no pueden cumplirse a la vez. La página Reglas muestra cuáles están en conflicto.</translation>
    </message>
    <message>
        <source>Stopped before every round had legal teams.</source>
        <translation>Se detuvo antes de que todas las rondas tuvieran equipos válidos.</translation>
    </message>
    <message>
        <source>No legal teams were found in time, though there may be some.</source>
        <translation>No se encontraron equipos válidos a tiempo, aunque puede haberlos.</translation>
    </message>
    <message numerus="yes">
        <source>Plan %n round(s)</source>
        <translation>
            <numerusform>Planificar %Ln ronda</numerusform>
            <numerusform>Planificar %Ln rondas</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped early. This is the best plan until then.</source>
        <translation>Se detuvo antes de tiempo. Este es el mejor plan hasta entonces.</translation>
    </message>
</context>
<context>
    <name>evensides::PlayerChoiceModel</name>
    <message>
        <source>Not playing today</source>
        <translation>No juega hoy</translation>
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
        <translation>Juega</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Plays today</source>
        <translation>Juega hoy</translation>
    </message>
    <message>
        <source>Remove player</source>
        <translation>Quitar jugador</translation>
    </message>
    <message>
        <source>Change who plays</source>
        <translation>Cambiar quién juega</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Edit player</source>
        <translation>Editar jugador</translation>
    </message>
</context>
<context>
    <name>evensides::PlayerMap</name>
    <message>
        <source>Map of the players</source>
        <translation>Mapa de los jugadores</translation>
    </message>
    <message>
        <source>Component %1 (%2% of the variance)</source>
        <translation>Componente %1 (%2% de la varianza)</translation>
    </message>
</context>
<context>
    <name>evensides::PlayerPicker</name>
    <message>
        <source>Type a name, then press Enter</source>
        <translation>Escribe un nombre y presiona Intro</translation>
    </message>
    <message>
        <source>Find a player</source>
        <translation>Buscar jugador</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>Jugadores</translation>
    </message>
</context>
<context>
    <name>evensides::PlayersModel</name>
    <message>
        <source>Type a name…</source>
        <translation>Escribe un nombre…</translation>
    </message>
    <message>
        <source>today</source>
        <translation>hoy</translation>
    </message>
    <message>
        <source>Only ticked players get a team. Space ticks or unticks the selected players.</source>
        <translation>Solo los jugadores marcados reciben equipo. Espacio marca o desmarca a los seleccionados.</translation>
    </message>
    <message>
        <source>%1, from worst to best: %2</source>
        <translation>%1, de peor a mejor: %2</translation>
    </message>
    <message>
        <source>Worked out from the ratings and the skill weights.</source>
        <translation>Se calcula con las valoraciones y los pesos de las habilidades.</translation>
    </message>
    <message>
        <source>Who the player would like to be with. Separate names with “;”.</source>
        <translation>Con quién quiere estar el jugador. Separa los nombres con “;”.</translation>
    </message>
    <message>
        <source>Who the player would rather not be with. Separate names with “;”.</source>
        <translation>Con quién prefiere no estar el jugador. Separa los nombres con “;”.</translation>
    </message>
    <message>
        <source>Change who plays</source>
        <translation>Cambiar quién juega</translation>
    </message>
    <message>
        <source>Add player</source>
        <translation>Añadir jugador</translation>
    </message>
    <message>
        <source>Edit player</source>
        <translation>Editar jugador</translation>
    </message>
</context>
<context>
    <name>evensides::PlayersPage</name>
    <message>
        <source>Search players</source>
        <translation>Buscar jugadores</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Type a name, Tab to each rating, and Enter for the next player. Or paste from a spreadsheet.</source>
        <translation>Escribe un nombre, pasa a cada valoración con Tab y al siguiente jugador con Intro. O pega desde una hoja de cálculo.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln player(s).</source>
        <translation>
            <numerusform>%Ln jugador.</numerusform>
            <numerusform>%Ln jugadores.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln not playing today.</source>
        <translation>
            <numerusform>%Ln no juega hoy.</numerusform>
            <numerusform>%Ln no juegan hoy.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln found.</source>
        <translation>
            <numerusform>%Ln encontrado.</numerusform>
            <numerusform>%Ln encontrados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a skill to balance the teams by.</source>
        <translation>Añade una habilidad con la que equilibrar los equipos.</translation>
    </message>
    <message>
        <source>Ratings in italics are estimates for blanks.</source>
        <translation>Las valoraciones en cursiva son estimaciones de las que faltan.</translation>
    </message>
    <message>
        <source>Paste who is coming</source>
        <translation>Pegar quién viene</translation>
    </message>
</context>
<context>
    <name>evensides::PlayersTable</name>
    <message>
        <source>Players</source>
        <translation>Jugadores</translation>
    </message>
</context>
<context>
    <name>evensides::PreviewModel</name>
    <message>
        <source>Skill, %1 to %2</source>
        <translation>Habilidad, %1 a %2</translation>
    </message>
    <message>
        <source>Skill, in words</source>
        <translation>Habilidad, en palabras</translation>
    </message>
    <message>
        <source>%1, lower is better</source>
        <translation>%1, menos es mejor</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Fila</translation>
    </message>
</context>
<context>
    <name>evensides::PreviewTable</name>
    <message>
        <source>The file&apos;s rows</source>
        <translation>Las filas del archivo</translation>
    </message>
</context>
<context>
    <name>evensides::ProjectFiles</name>
    <message>
        <source>Spreadsheets</source>
        <translation>Hojas de cálculo</translation>
    </message>
    <message>
        <source>The project could not be opened.</source>
        <translation>No se pudo abrir el proyecto.</translation>
    </message>
    <message>
        <source>Rosters and projects</source>
        <translation>Listas y proyectos</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>There is nothing to paste.</source>
        <translation>No hay nada que pegar.</translation>
    </message>
    <message>
        <source>Select the players in your spreadsheet, with the row of titles, and copy them first.</source>
        <translation>Primero selecciona a los jugadores en tu hoja de cálculo, con la fila de títulos, y cópialos.</translation>
    </message>
    <message>
        <source>Pasted roster</source>
        <translation>Lista pegada</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Valoración</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Update from file</source>
        <translation>Actualizar desde archivo</translation>
    </message>
    <message>
        <source>Import relationships</source>
        <translation>Importar relaciones</translation>
    </message>
    <message>
        <source>“%1” has changed since you opened it.</source>
        <translation>“%1” cambió desde que lo abriste.</translation>
    </message>
    <message>
        <source>Saving replaces those changes. To keep both versions, cancel and use Save as.</source>
        <translation>Al guardar se reemplazan esos cambios. Para conservar ambas versiones, cancela y usa Guardar como.</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>Guardar proyecto</translation>
    </message>
    <message>
        <source>Evensides projects</source>
        <translation>Proyectos de Evensides</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open, and any older file is unchanged.</source>
        <translation>El proyecto no se guardó. Tu trabajo sigue abierto y el archivo anterior, si lo hay, está intacto.</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <translation>Guardar en otro lugar…</translation>
    </message>
    <message>
        <source>Saving the project…</source>
        <translation>Guardando el proyecto…</translation>
    </message>
    <message>
        <source>Opening the project…</source>
        <translation>Abriendo el proyecto…</translation>
    </message>
    <message>
        <source>Import results</source>
        <translation>Importar resultados</translation>
    </message>
</context>
<context>
    <name>evensides::QuestionList</name>
    <message>
        <source>Questions about the file</source>
        <translation>Preguntas sobre el archivo</translation>
    </message>
    <message>
        <source>Next question (%1 of %2)</source>
        <translation>Siguiente pregunta (%1 de %2)</translation>
    </message>
</context>
<context>
    <name>evensides::RecoveryBar</name>
    <message>
        <source>Evensides closed before “%1” was saved. Your work up to %2 was kept.</source>
        <translation>Evensides se cerró antes de guardar “%1”. Se conservó tu trabajo (último cambio: %2).</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Discard the unsaved work on “%1”?</source>
        <translation>¿Descartar el trabajo sin guardar de “%1”?</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>Esto no se puede deshacer.</translation>
    </message>
</context>
<context>
    <name>evensides::RelationshipsPage</name>
    <message>
        <source>Drag a player onto another to link them, or to a free spot to move them. Shift-drag selects several.</source>
        <translation>Arrastra un jugador sobre otro para vincularlos, o a un espacio libre para moverlo. Mayús + arrastrar selecciona varios.</translation>
    </message>
    <message>
        <source>Find a player</source>
        <translation>Buscar jugador</translation>
    </message>
    <message>
        <source>Add player</source>
        <translation>Añadir jugador</translation>
    </message>
    <message>
        <source>Drag adds</source>
        <translation>Arrastrar añade</translation>
    </message>
    <message>
        <source>Group by team</source>
        <translation>Agrupar por equipo</translation>
    </message>
    <message>
        <source>Once there are teams, shows which requests they cut.</source>
        <translation>Cuando hay equipos, muestra qué peticiones quedan denegadas.</translation>
    </message>
    <message>
        <source>Tidy up the graph</source>
        <translation>Ordenar el diagrama</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Show everyone</source>
        <translation>Ver a todos</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
</context>
<context>
    <name>evensides::RequestModel</name>
    <message>
        <source>No single swap can grant this.</source>
        <translation>No se puede conceder con un solo intercambio.</translation>
    </message>
    <message>
        <source>%1 and %2 asked for each other</source>
        <translation>%1 y %2 se pidieron entre sí</translation>
    </message>
    <message>
        <source>%1 asked for %2</source>
        <translation>%1 pidió a %2</translation>
    </message>
    <message>
        <source>Not counted: they are in %1 and %2.</source>
        <translation>No cuenta: están en %1 y %2.</translation>
    </message>
</context>
<context>
    <name>evensides::RequestPanel</name>
    <message>
        <source>Every request is granted.</source>
        <translation>Todas las peticiones están concedidas.</translation>
    </message>
    <message>
        <source>Grant with this swap</source>
        <translation>Conceder con este intercambio</translation>
    </message>
    <message>
        <source>Refused requests</source>
        <translation>Peticiones denegadas</translation>
    </message>
    <message numerus="yes">
        <source>No teams can grant a request across divisions. The list ends with %n such request(s).</source>
        <translation>
            <numerusform>Ningún reparto puede conceder una petición entre divisiones. Al final de la lista hay %Ln petición así.</numerusform>
            <numerusform>Ningún reparto puede conceder una petición entre divisiones. Al final de la lista hay %Ln peticiones así.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::ResultsModel</name>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Jugador</translation>
    </message>
    <message>
        <source>Games</source>
        <translation>Partidos</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>Escrita</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message>
        <source>With results</source>
        <translation>Con resultados</translation>
    </message>
    <message>
        <source>Give or take</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>The average of the ratings on the Players page, which results never change</source>
        <translation>El promedio de las valoraciones de la página Jugadores, que los resultados nunca cambian</translation>
    </message>
    <message>
        <source>The true rating is within this much about two times in three</source>
        <translation>La valoración real queda dentro de este margen unas dos de cada tres veces</translation>
    </message>
</context>
<context>
    <name>evensides::ResultsPanel</name>
    <message>
        <source>Ratings follow results</source>
        <translation>Las valoraciones siguen a los resultados</translation>
    </message>
    <message>
        <source>Remove imported games</source>
        <translation>Quitar partidos importados</translation>
    </message>
    <message>
        <source>Import results…</source>
        <translation>Importar resultados…</translation>
    </message>
    <message>
        <source>Add the games of a spreadsheet with the columns Date, Team A, Team B, Score A and Score B</source>
        <translation>Añadir los partidos de una hoja de cálculo con las columnas Fecha, Equipo A, Equipo B, Puntos A y Puntos B</translation>
    </message>
    <message>
        <source>Form teams by the ratings with results, and not by those that you typed</source>
        <translation>Formar los equipos según las valoraciones con resultados, y no según las que escribiste</translation>
    </message>
    <message>
        <source>Ratings with results</source>
        <translation>Valoraciones con resultados</translation>
    </message>
    <message>
        <source>Type the scores of a kept round, or import a log of games. The ratings that you typed stay as they are.</source>
        <translation>Escribe los marcadores de una ronda conservada o importa un registro de partidos. Las valoraciones que escribiste quedan como están.</translation>
    </message>
    <message>
        <source>Working through the results…</source>
        <translation>Procesando los resultados…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln result(s).</source>
        <translation>
            <numerusform>%Ln resultado.</numerusform>
            <numerusform>%Ln resultados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Teams are formed by the typed ratings alone.</source>
        <translation>Los equipos se forman solo con las valoraciones escritas.</translation>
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
        <translation>&amp;Libro de Excel…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>CSV by &amp;round…</source>
        <translation>CSV por &amp;ronda…</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>CSV by p&amp;layer…</source>
        <translation>CSV por &amp;jugador…</translation>
    </message>
    <message>
        <source>&amp;Copy as text</source>
        <translation>&amp;Copiar como texto</translation>
    </message>
    <message>
        <source>Copied the rounds.</source>
        <translation>Se copiaron las rondas.</translation>
    </message>
    <message>
        <source>Rounds</source>
        <extracomment>These become part of a file name.</extracomment>
        <translation>Rondas</translation>
    </message>
    <message>
        <source>Rounds by player</source>
        <translation>Rondas por jugador</translation>
    </message>
    <message>
        <source>Export rounds</source>
        <translation>Exportar rondas</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>Se exportó %1.</translation>
    </message>
</context>
<context>
    <name>evensides::RoundsView</name>
    <message>
        <source>Score</source>
        <translation>Marcador</translation>
    </message>
    <message>
        <source>Type…</source>
        <translation>Escribir…</translation>
    </message>
    <message>
        <source>Play this round</source>
        <translation>Jugar esta ronda</translation>
    </message>
    <message>
        <source>Remove round</source>
        <translation>Quitar ronda</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Rondas</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Sin fecha</translation>
    </message>
    <message>
        <source>Put these teams on the Teams page, and keep them as today’s round</source>
        <translation>Poner estos equipos en la página Equipos y conservarlos como la ronda de hoy</translation>
    </message>
    <message>
        <source>Teams of the round</source>
        <translation>Equipos de la ronda</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>Jugadores</translation>
    </message>
    <message>
        <source>planned</source>
        <translation>planificada</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>No rounds yet</source>
        <translation>Aún no hay rondas</translation>
    </message>
    <message>
        <source>Enter a score</source>
        <translation>Anotar un marcador</translation>
    </message>
    <message>
        <source>Play a round</source>
        <translation>Jugar una ronda</translation>
    </message>
    <message>
        <source>Remove a round</source>
        <translation>Quitar una ronda</translation>
    </message>
    <message>
        <source>Change a round’s date</source>
        <translation>Cambiar la fecha de una ronda</translation>
    </message>
</context>
<context>
    <name>evensides::RuleDialog</name>
    <message>
        <source>Edit rule</source>
        <translation>Editar regla</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>Añadir una regla</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Add rule</source>
        <translation>Añadir regla</translation>
    </message>
    <message>
        <source>This cannot be met as things stand. %1</source>
        <translation>Por ahora, esto no se puede cumplir. %1</translation>
    </message>
</context>
<context>
    <name>evensides::RuleForm</name>
    <message>
        <source>A team’s total is the sum of its players’ strengths. An average team has %1.</source>
        <translation>El total de un equipo es la suma de los niveles de sus jugadores. Un equipo promedio tiene %1.</translation>
    </message>
    <message>
        <source>&amp;Rule</source>
        <translation>&amp;Regla</translation>
    </message>
    <message>
        <source>&amp;Who</source>
        <translation>Q&amp;uién</translation>
    </message>
    <message>
        <source>&amp;Team</source>
        <translation>&amp;Equipo</translation>
    </message>
    <message>
        <source>&amp;Teams</source>
        <translation>E&amp;quipos</translation>
    </message>
    <message>
        <source>&amp;Column</source>
        <translation>&amp;Columna</translation>
    </message>
    <message>
        <source>&amp;Value</source>
        <translation>&amp;Valor</translation>
    </message>
    <message>
        <source>At &amp;least</source>
        <translation>Mí&amp;nimo</translation>
    </message>
    <message>
        <source>At &amp;most</source>
        <translation>&amp;Máximo</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>Each team</source>
        <translation>Cada equipo</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n player(s))</source>
        <translation>
            <numerusform>%1 (%Ln jugador)</numerusform>
            <numerusform>%1 (%Ln jugadores)</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not a number of 0 or more.</source>
        <translation>“%1” no es un número mayor o igual que 0.</translation>
    </message>
</context>
<context>
    <name>evensides::RuleListModel</name>
    <message numerus="yes">
        <source>%n rule(s).</source>
        <translation>
            <numerusform>%Ln regla.</numerusform>
            <numerusform>%Ln reglas.</numerusform>
        </translation>
    </message>
    <message>
        <source>All met.</source>
        <translation>Todo se cumple.</translation>
    </message>
    <message numerus="yes">
        <source>%n broken.</source>
        <translation>
            <numerusform>%Ln incumplida.</numerusform>
            <numerusform>%Ln incumplidas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n in conflict.</source>
        <translation>
            <numerusform>%Ln en conflicto.</numerusform>
            <numerusform>%Ln en conflicto.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n switched off.</source>
        <translation>
            <numerusform>%Ln inactiva.</numerusform>
            <numerusform>%Ln inactivas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Met</source>
        <translation>Cumplida</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>Incumplida</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Inactiva</translation>
    </message>
    <message>
        <source>In conflict</source>
        <translation>En conflicto</translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation>Aún no hay equipos</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regla</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Switch rule on</source>
        <translation>Activar regla</translation>
    </message>
    <message>
        <source>Switch rule off</source>
        <translation>Desactivar regla</translation>
    </message>
</context>
<context>
    <name>evensides::RulesPage</name>
    <message>
        <source>Form teams</source>
        <translation>Formar equipos</translation>
    </message>
    <message>
        <source>No rules yet</source>
        <translation>Aún no hay reglas</translation>
    </message>
    <message>
        <source>A rule always holds, even where it costs some fairness: siblings on one team, a goalkeeper for everyone, a coach’s child on the coach’s team.</source>
        <translation>Una regla se cumple siempre, aunque reste algo de equilibrio: hermanos en un mismo equipo, un portero en cada uno, el hijo del entrenador en su equipo.</translation>
    </message>
    <message>
        <source>That conflict is out of the way.</source>
        <translation>Ese conflicto está resuelto.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Editar…</translation>
    </message>
    <message>
        <source>Switch on or off</source>
        <translation>Activar o desactivar</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Add a rule…</source>
        <translation>Añadir regla…</translation>
    </message>
    <message>
        <source>Spread “%1” evenly</source>
        <translation>Repartir “%1” por igual</translation>
    </message>
    <message>
        <source>Add rule</source>
        <translation>Añadir regla</translation>
    </message>
    <message>
        <source>Keep players together…</source>
        <translation>Juntar jugadores…</translation>
    </message>
    <message>
        <source>Keep players apart…</source>
        <translation>Separar jugadores…</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n rule(s)</source>
        <translation>
            <numerusform>Quitar %Ln regla</numerusform>
            <numerusform>Quitar %Ln reglas</numerusform>
        </translation>
    </message>
    <message>
        <source>No rules of your own yet</source>
        <translation>Aún no hay reglas propias</translation>
    </message>
</context>
<context>
    <name>evensides::RunStatus</name>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Iniciando…</translation>
    </message>
    <message>
        <source>Learning who knows whom…</source>
        <translation>Aprendiendo quién conoce a quién…</translation>
    </message>
    <message>
        <source>Checking for anything better…</source>
        <translation>Comprobando si hay algo mejor…</translation>
    </message>
    <message>
        <source>Searching for fair teams…</source>
        <translation>Buscando equipos parejos…</translation>
    </message>
</context>
<context>
    <name>evensides::RunStrip</name>
    <message>
        <source>Runs</source>
        <translation>Pruebas</translation>
    </message>
    <message>
        <source>Forming teams…</source>
        <translation>Formando equipos…</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>En espera</translation>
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
        <translation>Planificar rondas…</translation>
    </message>
    <message>
        <source>Export rounds</source>
        <translation>Exportar rondas</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far</source>
        <translation>Detener y conservar el mejor plan hasta ahora</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>Planificación</translation>
    </message>
    <message>
        <source>Names and teams of the planned rounds, or of the kept ones if none is planned</source>
        <translation>Nombres y equipos de las rondas planificadas, o de las conservadas si no hay ninguna planificada</translation>
    </message>
    <message>
        <source>Team-mates</source>
        <translation>Compañeros</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Rondas</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Views of the season</source>
        <translation>Vistas de la temporada</translation>
    </message>
    <message numerus="yes">
        <source>%n round(s) kept.</source>
        <translation>
            <numerusform>%Ln ronda conservada.</numerusform>
            <numerusform>%Ln rondas conservadas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n round(s) planned.</source>
        <translation>
            <numerusform>%Ln ronda planificada.</numerusform>
            <numerusform>%Ln rondas planificadas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n game(s) imported.</source>
        <translation>
            <numerusform>%Ln partido importado.</numerusform>
            <numerusform>%Ln partidos importados.</numerusform>
        </translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>Planificando…</translation>
    </message>
    <message>
        <source>New teams avoid the pairs of the kept rounds, the latest most.</source>
        <translation>Los equipos nuevos evitan las parejas de las rondas conservadas, sobre todo las de la última.</translation>
    </message>
</context>
<context>
    <name>evensides::SetupPanel</name>
    <message>
        <source>Setup</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Avanzado</translation>
    </message>
</context>
<context>
    <name>evensides::SheetActions</name>
    <message>
        <source>Add player</source>
        <translation>Añadir jugador</translation>
    </message>
    <message>
        <source>Remove players</source>
        <translation>Quitar jugadores</translation>
    </message>
    <message>
        <source>Add skill or column…</source>
        <translation>Añadir habilidad o columna…</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Tick or untick for today</source>
        <translation>Marcar o desmarcar para hoy</translation>
    </message>
    <message>
        <source>Sort by %1, lowest first</source>
        <translation>Ordenar por %1, de menor a mayor</translation>
    </message>
    <message>
        <source>Sort by %1, highest first</source>
        <translation>Ordenar por %1, de mayor a menor</translation>
    </message>
    <message>
        <source>Original order</source>
        <translation>Orden original</translation>
    </message>
    <message>
        <source>Name and scale of %1…</source>
        <translation>Nombre y escala de %1…</translation>
    </message>
    <message>
        <source>Edit column %1…</source>
        <translation>Editar columna %1…</translation>
    </message>
    <message>
        <source>Remove column %1</source>
        <translation>Quitar columna %1</translation>
    </message>
    <message>
        <source>There is no column for “%1”. Add one first.</source>
        <translation>No hay columna para “%1”. Añade una primero.</translation>
    </message>
    <message>
        <source>Nothing was pasted. Row %1, column %2 of what you copied: %3</source>
        <translation>No se pegó nada. Fila %1, columna %2 de lo que copiaste: %3</translation>
    </message>
    <message>
        <source>A player needs a name. To remove the player, press %1.</source>
        <translation>El jugador necesita un nombre. Para quitarlo, presiona %1.</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Borrar celdas</translation>
    </message>
    <message>
        <source>Change who plays</source>
        <translation>Cambiar quién juega</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n player(s)</source>
        <translation>
            <numerusform>Quitar %Ln jugador</numerusform>
            <numerusform>Quitar %Ln jugadores</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove column</source>
        <translation>Quitar columna</translation>
    </message>
</context>
<context>
    <name>evensides::SizesSection</name>
    <message>
        <source>How teams are sized</source>
        <translation>Cómo se define el tamaño</translation>
    </message>
    <message>
        <source>Number of teams</source>
        <translation>Número de equipos</translation>
    </message>
    <message>
        <source>Largest team size</source>
        <translation>Tamaño máximo</translation>
    </message>
    <message>
        <source>Exact sizes</source>
        <translation>Tamaños exactos</translation>
    </message>
    <message>
        <source>When sizes differ</source>
        <translation>Si el tamaño difiere</translation>
    </message>
    <message>
        <source>Level the averages</source>
        <translation>Igualar promedios</translation>
    </message>
    <message>
        <source>Level the totals</source>
        <translation>Igualar totales</translation>
    </message>
    <message>
        <source>Averages suit teams with substitutes. Totals give a smaller team the stronger players, which suits games where everyone plays at once.</source>
        <translation>Los promedios convienen si hay suplentes. Los totales dan los jugadores más fuertes al equipo más pequeño, lo que conviene si todos juegan a la vez.</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>Equipos</translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1 to %2.</source>
        <translation>
            <numerusform>%Ln equipo de %1 a %2.</numerusform>
            <numerusform>%Ln equipos de %1 a %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1.</source>
        <translation>
            <numerusform>%Ln equipo de %1.</numerusform>
            <numerusform>%Ln equipos de %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) today.</source>
        <translation>
            <numerusform>%Ln jugador hoy.</numerusform>
            <numerusform>%Ln jugadores hoy.</numerusform>
        </translation>
    </message>
    <message>
        <source>No players yet.</source>
        <translation>Aún no hay jugadores.</translation>
    </message>
    <message numerus="yes">
        <source>The bench has %n player(s).</source>
        <translation>
            <numerusform>En el banquillo hay %Ln jugador.</numerusform>
            <numerusform>En el banquillo hay %Ln jugadores.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Names…</source>
        <translation>Nombres…</translation>
    </message>
    <message>
        <source>Name the teams before they are formed</source>
        <translation>Poner nombre a los equipos antes de formarlos</translation>
    </message>
    <message>
        <source>The rest sit out</source>
        <translation>El resto no juega</translation>
    </message>
    <message>
        <source>Players beyond these sizes go on a bench, and take turns from round to round. With divisions, each has these sizes.</source>
        <translation>Los jugadores que no caben en estos tamaños van al banquillo y se turnan de una ronda a otra. Con divisiones, cada una tiene estos tamaños.</translation>
    </message>
    <message>
        <source>Teams per division</source>
        <translation>Equipos por división</translation>
    </message>
    <message numerus="yes">
        <source>%n more division(s).</source>
        <translation>
            <numerusform>%Ln división más.</numerusform>
            <numerusform>%Ln divisiones más.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::StartScreen</name>
    <message>
        <source>Open a file</source>
        <translation>Abrir un archivo</translation>
    </message>
    <message>
        <source>A CSV or Excel sheet, or a saved project. You can also drop it here.</source>
        <translation>Una hoja CSV o de Excel, o un proyecto guardado. También puedes soltarlo aquí.</translation>
    </message>
    <message>
        <source>Paste from a spreadsheet</source>
        <translation>Pegar de una hoja de cálculo</translation>
    </message>
    <message>
        <source>Copy your players&apos; rows, or a plain list of names, then click here.</source>
        <translation>Copia las filas de tus jugadores, o solo sus nombres, y haz clic aquí.</translation>
    </message>
    <message>
        <source>Start an empty roster</source>
        <translation>Crear una lista vacía</translation>
    </message>
    <message>
        <source>Type in the players and their ratings yourself.</source>
        <translation>Escribe tú los jugadores y sus valoraciones.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Archivos recientes</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Probar un ejemplo</translation>
    </message>
    <message>
        <source>Fair teams from the roster you already have. Nothing leaves this computer.</source>
        <translation>Equipos parejos con la lista que ya tienes. Nada sale de esta computadora.</translation>
    </message>
    <message>
        <source>Files that you open or save will be listed here.</source>
        <translation>Aquí aparecerán los archivos que abras o guardes.</translation>
    </message>
    <message>
        <source>Positions and friend requests</source>
        <translation>Posiciones y peticiones de amigos</translation>
    </message>
    <message>
        <source>Divisions, siblings, practice nights</source>
        <translation>Divisiones, hermanos, días de entrenamiento</translation>
    </message>
    <message>
        <source>Project wishes and free times</source>
        <translation>Proyectos preferidos y horarios libres</translation>
    </message>
    <message>
        <source>15 players, weighted skills</source>
        <translation>15 jugadores, habilidades ponderadas</translation>
    </message>
</context>
<context>
    <name>evensides::StrengthModel</name>
    <message>
        <source>%1: own strength %2, network strength %3</source>
        <translation>%1: nivel propio %2, nivel de red %3</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Jugador</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Own</source>
        <translation>Propio</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>Strength from the player&apos;s own ratings</source>
        <translation>Nivel según las valoraciones del propio jugador</translation>
    </message>
    <message>
        <source>Strength from the embedding, which mixes in the friends&apos; ratings</source>
        <translation>Nivel según el embedding, que incorpora las valoraciones de los amigos</translation>
    </message>
</context>
<context>
    <name>evensides::StrengthTable</name>
    <message>
        <source>Own and network strength</source>
        <translation>Nivel propio y de red</translation>
    </message>
</context>
<context>
    <name>evensides::SwapBar</name>
    <message>
        <source>Best swaps for %1:</source>
        <translation>Mejores intercambios para %1:</translation>
    </message>
    <message>
        <source>Best swaps for %1, with gaps in rating points:</source>
        <translation>Mejores intercambios para %1, con brechas en puntos de valoración:</translation>
    </message>
    <message>
        <source>%1 probably knows most people on %2 (%3), and the first swap goes there.</source>
        <translation>%1 probablemente conoce a más gente en %2 (%3), y el primer intercambio lleva allí.</translation>
    </message>
</context>
<context>
    <name>evensides::SweepEditor</name>
    <message>
        <source>Setting to vary</source>
        <translation>Ajuste a variar</translation>
    </message>
    <message>
        <source>Values to try</source>
        <translation>Valores a probar</translation>
    </message>
    <message>
        <source>Methods to try</source>
        <translation>Métodos a probar</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variar</translation>
    </message>
    <message>
        <source>Balance (alpha)</source>
        <translation>Equilibrio (alfa)</translation>
    </message>
    <message>
        <source>Friends</source>
        <translation>Amigos</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message numerus="yes">
        <source>%n method(s)</source>
        <translation>
            <numerusform>%Ln método</numerusform>
            <numerusform>%Ln métodos</numerusform>
        </translation>
    </message>
    <message>
        <source>Graded teams</source>
        <translation>Equipos escalonados</translation>
    </message>
</context>
<context>
    <name>evensides::TeamBoard</name>
    <message>
        <source>Teams</source>
        <translation>Equipos</translation>
    </message>
    <message>
        <source>Team name</source>
        <translation>Nombre del equipo</translation>
    </message>
    <message>
        <source>Another team is called “%1”.</source>
        <translation>Otro equipo ya se llama “%1”.</translation>
    </message>
</context>
<context>
    <name>evensides::TeamPlanDialog</name>
    <message>
        <source>Team names and times</source>
        <translation>Nombres y horarios de los equipos</translation>
    </message>
    <message>
        <source>Team names</source>
        <translation>Nombres de los equipos</translation>
    </message>
    <message>
        <source>First set a number of teams that the players can make.</source>
        <translation>Primero indica un número de equipos que se pueda formar con los jugadores.</translation>
    </message>
    <message>
        <source>Fill in what you like. A time that you leave empty is chosen, so that as many as possible can come.</source>
        <translation>Rellena lo que quieras. Si dejas un horario vacío, se elige para que puedan venir cuantos más mejor.</translation>
    </message>
    <message>
        <source>A team that you leave empty keeps the name in grey.</source>
        <translation>El equipo que dejes vacío conserva el nombre en gris.</translation>
    </message>
    <message>
        <source>Name of %1</source>
        <translation>Nombre de %1</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Time of %1</source>
        <translation>Horario de %1</translation>
    </message>
    <message>
        <source>Two teams are called “%1”.</source>
        <translation>Dos equipos se llaman “%1”.</translation>
    </message>
</context>
<context>
    <name>evensides::TeamsPage</name>
    <message>
        <source>Form teams</source>
        <translation>Formar equipos</translation>
    </message>
    <message>
        <source>Find a player</source>
        <translation>Buscar jugador</translation>
    </message>
    <message numerus="yes">
        <source>%n found</source>
        <translation>
            <numerusform>%Ln encontrado</numerusform>
            <numerusform>%Ln encontrados</numerusform>
        </translation>
    </message>
    <message>
        <source>Not on a team</source>
        <translation>Sin equipo</translation>
    </message>
    <message>
        <source>No players yet</source>
        <translation>Aún no hay jugadores</translation>
    </message>
    <message>
        <source>Open a file, or type in names on the Players page.</source>
        <translation>Abre un archivo o escribe nombres en la página Jugadores.</translation>
    </message>
    <message>
        <source>The rules cannot all be met</source>
        <translation>Las reglas no pueden cumplirse a la vez</translation>
    </message>
    <message>
        <source>The Rules page shows which ones are in conflict.</source>
        <translation>La página Reglas muestra cuáles están en conflicto.</translation>
    </message>
    <message>
        <source>Ready to form teams</source>
        <translation>Todo listo para formar equipos</translation>
    </message>
    <message>
        <source>%1 You can move players by hand afterwards, and undo anything.</source>
        <translation>%1 Después puedes mover jugadores a mano y deshacer lo que quieras.</translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation>Aún no hay equipos</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) without a team. Drag them onto one, or have them placed.</source>
        <translation>
            <numerusform>%Ln jugador sin equipo. Arrástralo a uno o deja que el programa lo asigne.</numerusform>
            <numerusform>%Ln jugadores sin equipo. Arrástralos a uno o deja que el programa los asigne.</numerusform>
        </translation>
    </message>
    <message>
        <source>Place with fewest moves</source>
        <translation>Asignar con mínimos cambios</translation>
    </message>
    <message>
        <source>Update with fewest moves</source>
        <translation>Actualizar con mínimos cambios</translation>
    </message>
    <message>
        <source>You can change the teams when the search has ended.</source>
        <translation>Podrás cambiar los equipos cuando termine la búsqueda.</translation>
    </message>
    <message>
        <source>Drag a player onto another to swap, or onto a team’s name to move. Right-click for more.</source>
        <translation>Arrastra un jugador sobre otro para intercambiarlos, o al nombre de un equipo para moverlo. Clic derecho para más.</translation>
    </message>
</context>
<context>
    <name>evensides::TeamsReview</name>
    <message>
        <source>Concerns</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Further moves</source>
        <translation>Más cambios</translation>
    </message>
    <message>
        <source>Each would make the teams better. Gaps are in rating points.</source>
        <translation>Cada uno mejoraría los equipos. Las brechas van en puntos de valoración.</translation>
    </message>
    <message>
        <source>Leave as is</source>
        <translation>Dejar así</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <extracomment>A move, and then its gain and its cost.</extracomment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Swap them</source>
        <translation>Intercambiarlos</translation>
    </message>
    <message>
        <source>Make this move</source>
        <translation>Hacer este cambio</translation>
    </message>
</context>
<context>
    <name>evensides::TeamsToolBar</name>
    <message>
        <source>Another option</source>
        <translation>Otra opción</translation>
    </message>
    <message>
        <source>Teams about as fair that really differ</source>
        <translation>Equipos casi igual de parejos, pero distintos de verdad</translation>
    </message>
    <message>
        <source>Mix up</source>
        <translation>Mezclar</translation>
    </message>
    <message>
        <source>Mix up from these teams: new team-mates for everyone</source>
        <translation>Mezclar estos equipos: compañeros nuevos para todos</translation>
    </message>
    <message>
        <source>Re-form the rest</source>
        <translation>Repartir el resto</translation>
    </message>
    <message>
        <source>Locked players stay; all others are placed anew</source>
        <translation>Los jugadores fijados no se mueven; los demás se asignan de nuevo</translation>
    </message>
    <message>
        <source>Unlock all</source>
        <translation>Liberar todos</translation>
    </message>
    <message>
        <source>The refused requests, and what granting each would cost</source>
        <translation>Las peticiones denegadas y lo que costaría conceder cada una</translation>
    </message>
    <message>
        <source>Hide ratings</source>
        <translation>Ocultar valoraciones</translation>
    </message>
    <message>
        <source>For when the players are watching</source>
        <translation>Para cuando los jugadores están mirando</translation>
    </message>
    <message>
        <source>Show…</source>
        <translation>Mostrar…</translation>
    </message>
    <message>
        <source>The column to show beside the names</source>
        <translation>La columna que se muestra junto a los nombres</translation>
    </message>
    <message>
        <source>Team tools</source>
        <translation>Herramientas de equipos</translation>
    </message>
    <message>
        <source>More tools</source>
        <translation>Más herramientas</translation>
    </message>
    <message numerus="yes">
        <source>%n refused request(s)</source>
        <translation>
            <numerusform>%Ln petición denegada</numerusform>
            <numerusform>%Ln peticiones denegadas</numerusform>
        </translation>
    </message>
    <message>
        <source>Names only</source>
        <translation>Solo nombres</translation>
    </message>
    <message numerus="yes">
        <source>%1 (at least %n unavoidable)</source>
        <extracomment>%1 is the count of refused requests, in words. No teams of these sizes could refuse fewer than %n.</extracomment>
        <translation>
            <numerusform>%1 (al menos %Ln inevitable)</numerusform>
            <numerusform>%1 (al menos %Ln inevitables)</numerusform>
        </translation>
    </message>
    <message>
        <source>Hide wishes</source>
        <translation>Ocultar preferencias</translation>
    </message>
</context>
<context>
    <name>evensides::Text</name>
    <message>
        <source>%1
&quot;evensides-cli %2--help&quot; shows how it is used.</source>
        <translation>%1
&quot;evensides-cli %2--help&quot; muestra cómo se usa.</translation>
    </message>
    <message>
        <source>A command is needed.

%1</source>
        <translation>Falta un comando.

%1</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write numbers like 2 or 0.5.</source>
        <translation>“%1” no es un número. Escribe números como 2 o 0.5.</translation>
    </message>
    <message>
        <source>The value must be at least %1.</source>
        <translation>El valor debe ser al menos %1.</translation>
    </message>
    <message>
        <source>The value must be from %1 to %2.</source>
        <translation>El valor debe estar entre %1 y %2.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>“%1” no es un número entero.</translation>
    </message>
    <message>
        <source>The value must be at most %1.</source>
        <translation>El valor debe ser como máximo %1.</translation>
    </message>
    <message>
        <source>Write a range like 1..2, or leave out one end: 1.. or ..2</source>
        <translation>Escribe un rango como 1..2, u omite un extremo: 1.. o ..2</translation>
    </message>
    <message>
        <source>The lower end comes first.</source>
        <translation>El extremo menor va primero.</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>“%1” no es ninguno de estos: %2.</translation>
    </message>
    <message>
        <source>A value is missing.</source>
        <translation>Falta un valor.</translation>
    </message>
    <message>
        <source>Write it as %1.</source>
        <translation>Escríbelo como %1.</translation>
    </message>
    <message>
        <source>Stopped early. These are the runs until then.</source>
        <translation>Se detuvo antes de terminar. Estas son las pruebas hasta entonces.</translation>
    </message>
    <message>
        <source>A scale needs two different ends, such as 1..5.</source>
        <translation>Una escala necesita dos extremos distintos, como 1..5.</translation>
    </message>
    <message>
        <source>%1 is a project, so the options for reading a table do not apply. To leave out a skill, use --weight SKILL=0.</source>
        <translation>%1 es un proyecto, así que no se aplican las opciones para leer tablas. Para omitir una habilidad, usa --weight SKILL=0.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>lower is better</source>
        <translation>menos es mejor</translation>
    </message>
    <message>
        <source>averaged into %1</source>
        <translation>se promedia en %1</translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>no con %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Peticiones</translation>
    </message>
    <message>
        <source>%1 (sits out)</source>
        <translation>%1 (no juega)</translation>
    </message>
    <message>
        <source>perhaps %1</source>
        <translation>quizá %1</translation>
    </message>
    <message>
        <source>%1 (off)</source>
        <translation>%1 (inactiva)</translation>
    </message>
    <message>
        <source>Players: %1, of whom %2 play today. Skills: %3. Links: %4.</source>
        <translation>Jugadores: %1; juegan hoy: %2. Habilidades: %3. Vínculos: %4.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>Jugadores</translation>
    </message>
    <message>
        <source>Names that were not linked</source>
        <translation>Nombres sin vincular</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Reglas</translation>
    </message>
    <message>
        <source>Several are called “%1”. Give its number, counted from 1.</source>
        <translation>Hay varios con el nombre “%1”. Indica su número, contando desde 1.</translation>
    </message>
    <message>
        <source>“%1” fits several players. Write one of: %2</source>
        <translation>“%1” coincide con varios jugadores. Escribe uno de estos: %2</translation>
    </message>
    <message>
        <source>No player is called “%1”.</source>
        <translation>Ningún jugador se llama “%1”.</translation>
    </message>
    <message>
        <source>No player is called “%1”. Similar names: %2</source>
        <translation>Ningún jugador se llama “%1”. Nombres parecidos: %2</translation>
    </message>
    <message>
        <source>“%1” is taken to be %2.</source>
        <translation>Se entiende que “%1” es %2.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2</source>
        <translation>No existe la columna “%1”. Las columnas son: %2</translation>
    </message>
    <message>
        <source>There is no skill “%1”. The skills are: %2</source>
        <translation>No existe la habilidad “%1”. Las habilidades son: %2</translation>
    </message>
    <message>
        <source>There is no team “%1”. The teams count from 1 to %2.</source>
        <translation>No existe el equipo “%1”. Los equipos van de 1 a %2.</translation>
    </message>
    <message>
        <source>Nobody has “%1” in the column %2. Its values are: %3</source>
        <translation>Nadie tiene “%1” en la columna %2. Sus valores son: %3</translation>
    </message>
    <message>
        <source>There is not enough memory for this roster.</source>
        <translation>No hay memoria suficiente para esta lista.</translation>
    </message>
    <message>
        <source>This input led to an unexpected failure: %1</source>
        <translation>Estos datos causaron un fallo inesperado: %1</translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation>No existe la carpeta %1.</translation>
    </message>
    <message>
        <source>It is a folder or a device.</source>
        <translation>Es una carpeta o un dispositivo.</translation>
    </message>
    <message>
        <source>It is read-only.</source>
        <translation>Es de solo lectura.</translation>
    </message>
    <message>
        <source>Its folder is read-only.</source>
        <translation>Su carpeta es de solo lectura.</translation>
    </message>
    <message>
        <source>%1 is also an input. Choose another name, or add --overwrite-input.</source>
        <translation>%1 también es un archivo de entrada. Elige otro nombre o añade --overwrite-input.</translation>
    </message>
    <message>
        <source>%1 could not be written: %2</source>
        <translation>No se pudo escribir %1: %2</translation>
    </message>
    <message>
        <source>This yardstick ignores the rules, and these teams break some.</source>
        <translation>Este método de referencia ignora las reglas, y estos equipos incumplen alguna.</translation>
    </message>
    <message>
        <source>~ marks an estimate for a blank rating.</source>
        <translation>~ indica la estimación de una valoración en blanco.</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Promedio</translation>
    </message>
    <message>
        <source>Variance</source>
        <translation>Varianza</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Desviación</translation>
    </message>
    <message>
        <source>Gini</source>
        <translation>Gini</translation>
    </message>
    <message>
        <source>Cohesion</source>
        <translation>Cohesión</translation>
    </message>
    <message>
        <source>higher is better</source>
        <translation>más es mejor</translation>
    </message>
    <message>
        <source>met</source>
        <translation>cumplida</translation>
    </message>
    <message>
        <source>BROKEN</source>
        <translation>INCUMPLIDA</translation>
    </message>
    <message>
        <source>off</source>
        <translation>inactiva</translation>
    </message>
    <message>
        <source>asked for %1</source>
        <translation>pidió a %1</translation>
    </message>
    <message>
        <source>would avoid %1</source>
        <translation>evitaría a %1</translation>
    </message>
    <message>
        <source>Refused requests</source>
        <translation>Peticiones denegadas</translation>
    </message>
    <message>
        <source>Frictions on one team</source>
        <translation>Roces en un mismo equipo</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>de %1 a %2</translation>
    </message>
    <message>
        <source>joins %1</source>
        <translation>entra en %1</translation>
    </message>
    <message>
        <source>Nobody moves.</source>
        <translation>Nadie cambia de equipo.</translation>
    </message>
    <message>
        <source>Sitting out</source>
        <translation>No juegan</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Metrics</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Players who change teams between two runs</source>
        <translation>Jugadores que cambian de equipo entre dos pruebas</translation>
    </message>
    <message>
        <source>Stopped before any legal teams were found.</source>
        <translation>Se detuvo antes de encontrar equipos válidos.</translation>
    </message>
    <message>
        <source>No legal teams were found in time, though there may be some. Try a longer --time-limit, or looser rules.</source>
        <translation>No se encontraron equipos válidos a tiempo, aunque puede haberlos. Prueba con un --time-limit mayor o con reglas menos estrictas.</translation>
    </message>
    <message>
        <source>These rules cannot all be met. Dropping any one of them ends this conflict:</source>
        <translation>Estas reglas no pueden cumplirse a la vez. Quitar cualquiera de ellas resuelve este conflicto:</translation>
    </message>
    <message>
        <source>Give only one of --keep, --mix and --another.</source>
        <translation>Indica solo una opción entre --keep, --mix y --another.</translation>
    </message>
    <message>
        <source>No number of teams was given, so this is a guess: %1 Choose with --teams, --team-size or --sizes.</source>
        <translation>No se indicó el número de equipos, así que se supone: %1 Elígelo con --teams, --team-size o --sizes.</translation>
    </message>
    <message>
        <source>%1 sits out, so rules do not apply to them.</source>
        <translation>%1 no juega, así que no se le aplican las reglas.</translation>
    </message>
    <message>
        <source>Name at least two players, in quotes and with semicolons between them: &quot;A;B&quot;.</source>
        <translation>Nombra al menos dos jugadores, entre comillas y separados por punto y coma: &quot;A;B&quot;.</translation>
    </message>
    <message>
        <source>%1 is named twice.</source>
        <translation>%1 aparece dos veces.</translation>
    </message>
    <message>
        <source>Give only one of --teams, --team-size and --sizes.</source>
        <translation>Indica solo una opción entre --teams, --team-size y --sizes.</translation>
    </message>
    <message>
        <source>The output could not be written: %1</source>
        <translation>No se pudo escribir la salida: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Nota: %1</translation>
    </message>
    <message>
        <source>Splits a roster into fair teams. For scripts, see evensides-cli.</source>
        <translation>Divide una lista en equipos parejos. Para scripts, consulta evensides-cli.</translation>
    </message>
    <message>
        <source>Only one file can be opened.</source>
        <translation>Solo se puede abrir un archivo.</translation>
    </message>
    <message>
        <source>No window can be opened, because there is no usable display. To form teams without one, run: evensides-cli form FILE</source>
        <translation>No se puede abrir una ventana porque no hay pantalla disponible. Para formar equipos sin ella, ejecuta: evensides-cli form FILE</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <extracomment>A figure before and after a move. Turn the arrow round for a language that runs right to left.</extracomment>
        <translation>%1: %2 → %3</translation>
    </message>
    <message numerus="yes">
        <source>Mends %n rule(s)</source>
        <translation>
            <numerusform>Pasa a cumplir %Ln regla</numerusform>
            <numerusform>Pasa a cumplir %Ln reglas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Breaks %n rule(s)</source>
        <translation>
            <numerusform>Incumple %Ln regla</numerusform>
            <numerusform>Incumple %Ln reglas</numerusform>
        </translation>
    </message>
    <message>
        <source>Mends: %1</source>
        <translation>Pasa a cumplir: %1</translation>
    </message>
    <message>
        <source>Breaks: %1</source>
        <translation>Incumple: %1</translation>
    </message>
    <message>
        <source>Restores the team sizes</source>
        <translation>Restablece el tamaño de los equipos</translation>
    </message>
    <message>
        <source>Breaks the team sizes</source>
        <translation>Altera el tamaño de los equipos</translation>
    </message>
    <message numerus="yes">
        <source>Gains %n request(s)</source>
        <translation>
            <numerusform>Gana %Ln petición</numerusform>
            <numerusform>Gana %Ln peticiones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Loses %n request(s)</source>
        <translation>
            <numerusform>Pierde %Ln petición</numerusform>
            <numerusform>Pierde %Ln peticiones</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more without a friend</source>
        <translation>
            <numerusform>%Ln más sin amigos</numerusform>
            <numerusform>%Ln más sin amigos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n fewer without a friend</source>
        <translation>
            <numerusform>%Ln menos sin amigos</numerusform>
            <numerusform>%Ln menos sin amigos</numerusform>
        </translation>
    </message>
    <message>
        <source>Joins players who do not get along</source>
        <translation>Junta a jugadores que no se llevan bien</translation>
    </message>
    <message>
        <source>Parts players who do not get along</source>
        <translation>Separa a jugadores que no se llevan bien</translation>
    </message>
    <message>
        <source>Swap %1 and %2</source>
        <translation>Intercambiar a %1 con %2</translation>
    </message>
    <message>
        <source>Take %1 off the team</source>
        <translation>Sacar a %1 del equipo</translation>
    </message>
    <message numerus="yes">
        <source>Take %n player(s) off their teams</source>
        <translation>
            <numerusform>Sacar a %Ln jugador de su equipo</numerusform>
            <numerusform>Sacar a %Ln jugadores de sus equipos</numerusform>
        </translation>
    </message>
    <message>
        <source>Move %1 to %2</source>
        <translation>Mover a %1 a %2</translation>
    </message>
    <message numerus="yes">
        <source>Move %n player(s) to %1</source>
        <translation>
            <numerusform>Mover a %Ln jugador a %1</numerusform>
            <numerusform>Mover a %Ln jugadores a %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Gap between averages</source>
        <translation>Brecha entre promedios</translation>
    </message>
    <message>
        <source>Skill gap</source>
        <translation>Brecha de habilidad</translation>
    </message>
    <message>
        <source>Give a lower limit, an upper limit or both.</source>
        <translation>Indica un mínimo, un máximo o ambos.</translation>
    </message>
    <message>
        <source>The lower limit is above the upper limit.</source>
        <translation>El mínimo es mayor que el máximo.</translation>
    </message>
    <message>
        <source>Choose at least two players.</source>
        <translation>Elige al menos dos jugadores.</translation>
    </message>
    <message>
        <source>Choose a player.</source>
        <translation>Elige un jugador.</translation>
    </message>
    <message>
        <source>This rule needs a column such as position or gender. Add one on the Players page.</source>
        <translation>Esta regla necesita una columna como posición o género. Añade una en la página Jugadores.</translation>
    </message>
    <message>
        <source>Choose at least one team.</source>
        <translation>Elige al menos un equipo.</translation>
    </message>
    <message>
        <source>Nobody who plays today has a value in this column.</source>
        <translation>Nadie que juegue hoy tiene un valor en esta columna.</translation>
    </message>
    <message numerus="yes">
        <source>The setup has only %n team(s).</source>
        <translation>
            <numerusform>En los ajustes solo hay %Ln equipo.</numerusform>
            <numerusform>En los ajustes solo hay %Ln equipos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No team has more than %n player(s).</source>
        <translation>
            <numerusform>Ningún equipo tiene más de %Ln jugador.</numerusform>
            <numerusform>Ningún equipo tiene más de %Ln jugadores.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With %1 such players, there are too few for %n team(s).</source>
        <translation>
            <numerusform>Los jugadores de este tipo (%1) no alcanzan para %Ln equipo.</numerusform>
            <numerusform>Los jugadores de este tipo (%1) no alcanzan para %Ln equipos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With %1 such players, there are too many for %n team(s).</source>
        <translation>
            <numerusform>Los jugadores de este tipo (%1) son demasiados para %Ln equipo.</numerusform>
            <numerusform>Los jugadores de este tipo (%1) son demasiados para %Ln equipos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The range must include %1, the total of an average team.</source>
        <translation>El rango debe incluir %1, el total de un equipo promedio.</translation>
    </message>
    <message>
        <source>This rule is in the list already.</source>
        <translation>Esta regla ya existe.</translation>
    </message>
    <message>
        <source>Requests granted</source>
        <translation>Peticiones concedidas</translation>
    </message>
    <message>
        <source>Requests whose two players share a team.</source>
        <translation>Peticiones cuyos dos jugadores comparten equipo.</translation>
    </message>
    <message>
        <source>Left without a friend</source>
        <translation>Sin ningún amigo</translation>
    </message>
    <message>
        <source>Players who asked for someone and got nobody.</source>
        <translation>Jugadores que pidieron a alguien y no les tocó nadie.</translation>
    </message>
    <message>
        <source>Requests inside a team for each pair of its players.</source>
        <translation>Peticiones dentro de un equipo por cada par de sus jugadores.</translation>
    </message>
    <message>
        <source>WCSS</source>
        <translation>WCSS</translation>
    </message>
    <message>
        <source>Silhouette</source>
        <translation>Silueta</translation>
    </message>
    <message>
        <source>Davies-Bouldin</source>
        <translation>Davies-Bouldin</translation>
    </message>
    <message>
        <source>Best team minus worst, in standard deviations.</source>
        <translation>El mejor equipo menos el peor, en desviaciones estándar.</translation>
    </message>
    <message>
        <source>Gap in %1</source>
        <translation>Brecha en %1</translation>
    </message>
    <message>
        <source>Gap in the other skills</source>
        <translation>Brecha en las demás habilidades</translation>
    </message>
    <message>
        <source>Players who share a team with someone they would avoid.</source>
        <translation>Jugadores que comparten equipo con alguien a quien evitarían.</translation>
    </message>
    <message>
        <source>Best team minus worst in a typical skill, in standard deviations.</source>
        <translation>El mejor equipo menos el peor en una habilidad típica, en desviaciones estándar.</translation>
    </message>
    <message>
        <source>Typical distance</source>
        <translation>Distancia típica</translation>
    </message>
    <message>
        <source>Gap in averages</source>
        <translation>Brecha de promedios</translation>
    </message>
    <message>
        <source>The highest team average minus the lowest.</source>
        <translation>El promedio de equipo más alto menos el más bajo.</translation>
    </message>
    <message>
        <source>Gini within teams</source>
        <translation>Gini dentro de los equipos</translation>
    </message>
    <message>
        <source>How unequal team-mates are; 0 is all alike.</source>
        <translation>Desigualdad entre compañeros; 0 es todos iguales.</translation>
    </message>
    <message>
        <source>Gini of totals</source>
        <translation>Gini de los totales</translation>
    </message>
    <message>
        <source>How unequal the teams&apos; totals are; 0 is all alike.</source>
        <translation>Desigualdad entre los totales de los equipos; 0 es todos iguales.</translation>
    </message>
    <message>
        <source>Skill balance</source>
        <translation>Equilibrio de habilidad</translation>
    </message>
    <message>
        <source>The highest total minus the lowest, as a share of the mean total.</source>
        <translation>El total más alto menos el más bajo, como proporción del total medio.</translation>
    </message>
    <message>
        <source>Mean skill distance</source>
        <translation>Distancia media de habilidad</translation>
    </message>
    <message>
        <source>How far a player is from their own team&apos;s average.</source>
        <translation>Cuánto se aleja un jugador del promedio de su equipo.</translation>
    </message>
    <message>
        <source>Within-team variance</source>
        <translation>Varianza interna</translation>
    </message>
    <message>
        <source>The variance of strength inside a team.</source>
        <translation>La varianza del nivel dentro de un equipo.</translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation>Aún no hay equipos</translation>
    </message>
    <message>
        <source>Rules conflict</source>
        <translation>Reglas en conflicto</translation>
    </message>
    <message>
        <source>None found in time</source>
        <translation>Sin resultado a tiempo</translation>
    </message>
    <message>
        <source>Breaks rules</source>
        <translation>Incumple reglas</translation>
    </message>
    <message>
        <source>Stopped early</source>
        <translation>Interrumpida</translation>
    </message>
    <message>
        <source>A best trade-off</source>
        <translation>Buen balance</translation>
    </message>
    <message numerus="yes">
        <source>At most %n value(s) can be compared at once.</source>
        <translation>
            <numerusform>Se puede comparar como máximo %Ln valor a la vez.</numerusform>
            <numerusform>Se pueden comparar como máximo %Ln valores a la vez.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be tried: the values go from 0 to 1.</source>
        <translation>No se puede probar %1: los valores van de 0 a 1.</translation>
    </message>
    <message>
        <source>%1 cannot be tried: a weight is 0 or more.</source>
        <translation>No se puede probar %1: un peso es 0 o más.</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Artículo</translation>
    </message>
    <message>
        <source>Snake draft</source>
        <translation>Zigzag</translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation>Genético</translation>
    </message>
    <message>
        <source>Adaptive genetic</source>
        <translation>Genético adaptativo</translation>
    </message>
    <message>
        <source>Hybrid</source>
        <translation>Híbrido</translation>
    </message>
    <message>
        <source>Friends</source>
        <translation>Amigos</translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation>Peso de %1</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alfa</translation>
    </message>
    <message>
        <source>There are no values to compare.</source>
        <translation>No hay valores que comparar.</translation>
    </message>
    <message>
        <source>The network module is missing from %1. Install Evensides again to restore it.</source>
        <translation>Falta el módulo de la red neuronal en %1. Reinstala Evensides para recuperarlo.</translation>
    </message>
    <message>
        <source>The network module could not be loaded: %1</source>
        <translation>No se pudo cargar el módulo de la red neuronal: %1</translation>
    </message>
    <message>
        <source>The network could not be trained: %1</source>
        <translation>No se pudo entrenar la red: %1</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Desviación estándar</translation>
    </message>
    <message>
        <source>Met: %1</source>
        <translation>Cumplida: %1</translation>
    </message>
    <message>
        <source>Broken: %1</source>
        <translation>Incumplida: %1</translation>
    </message>
    <message>
        <source>Off: %1</source>
        <translation>Inactiva: %1</translation>
    </message>
    <message>
        <source>Asked for</source>
        <translation>Pidió a</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>Equipos</translation>
    </message>
    <message>
        <source>No team yet</source>
        <translation>Aún sin equipo</translation>
    </message>
    <message>
        <source>Ratings in italics are estimates.</source>
        <translation>Las valoraciones en cursiva son estimaciones.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Same teams as</source>
        <translation>Mismos equipos que</translation>
    </message>
    <message>
        <source>Pareto front</source>
        <translation>Frente de Pareto</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparación</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>sí</translation>
    </message>
    <message>
        <source>no</source>
        <translation>no</translation>
    </message>
    <message>
        <source>%1 (original)</source>
        <translation>%1 (original)</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>There is no room in %1.</source>
        <translation>No hay espacio en %1.</translation>
    </message>
    <message numerus="yes">
        <source>By “%1”, %n player(s) will sit out.</source>
        <translation>
            <numerusform>Según “%1”, %Ln jugador no jugará.</numerusform>
            <numerusform>Según “%1”, %Ln jugadores no jugarán.</numerusform>
        </translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Jugador %1</translation>
    </message>
    <message>
        <source>No names were found, so the players are numbered.</source>
        <translation>No se encontraron nombres, así que los jugadores van numerados.</translation>
    </message>
    <message>
        <source>These rows have no name, and were given a number: %1.</source>
        <translation>Estas filas no tienen nombre y recibieron un número: %1.</translation>
    </message>
    <message>
        <source>More than one player has the same name: %1.</source>
        <translation>Hay jugadores con el mismo nombre: %1.</translation>
    </message>
    <message>
        <source>“%1” in row %2</source>
        <translation>“%1” en la fila %2</translation>
    </message>
    <message>
        <source>In “%1”, these are not ratings and count as blanks: %2.</source>
        <translation>En “%1”, estos datos no son valoraciones y cuentan como en blanco: %2.</translation>
    </message>
    <message>
        <source>No ratings were found, so all players count as equally strong.</source>
        <translation>No se encontraron valoraciones, así que todos cuentan con el mismo nivel.</translation>
    </message>
    <message>
        <source>By the heading above them, these will sit out: %1.</source>
        <translation>Según el encabezado que tienen encima, no jugarán: %1.</translation>
    </message>
    <message>
        <source>These rows have more cells than there are titles; check that they line up: %1.</source>
        <translation>Estas filas tienen más celdas que títulos; revisa que estén alineadas: %1.</translation>
    </message>
    <message>
        <source>It has column titles, but no players.</source>
        <translation>Tiene títulos de columna, pero no jugadores.</translation>
    </message>
    <message>
        <source>It has no players.</source>
        <translation>No tiene jugadores.</translation>
    </message>
    <message>
        <source>It has more than %1 players.</source>
        <translation>Tiene más de %1 jugadores.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Columna %1</translation>
    </message>
    <message>
        <source>“%1” is in words. To count it, make it a skill and put the words in order.</source>
        <translation>“%1” está en palabras. Para que cuente, conviértela en habilidad y ordena las palabras.</translation>
    </message>
    <message>
        <source>“%1” has too few numbers to be counted as a skill.</source>
        <translation>“%1” tiene muy pocos números para contar como habilidad.</translation>
    </message>
    <message>
        <source>“%1” is a total or an average of other columns, and is not counted again.</source>
        <translation>“%1” es un total o un promedio de otras columnas y no se cuenta otra vez.</translation>
    </message>
    <message>
        <source>It has no column “Team”. Use a file that was exported with its teams.</source>
        <translation>No tiene la columna “Equipo”. Usa un archivo exportado con sus equipos.</translation>
    </message>
    <message>
        <source>None of the roster&apos;s players has a team in it.</source>
        <translation>Ningún jugador de la lista tiene equipo en ese archivo.</translation>
    </message>
    <message>
        <source>In the earlier teams, but not in the roster: %1.</source>
        <translation>En los equipos anteriores, pero no en la lista: %1.</translation>
    </message>
    <message>
        <source>Not in the earlier teams: %1.</source>
        <translation>No están en los equipos anteriores: %1.</translation>
    </message>
    <message>
        <source>It has no column “%1”. Its columns are: %2.</source>
        <translation>No tiene la columna “%1”. Sus columnas son: %2.</translation>
    </message>
    <message>
        <source>Skipped row %1 (%2): %3</source>
        <translation>Se omitió la fila %1 (%2): %3</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n more row(s).</source>
        <translation>
            <numerusform>Se omitió %Ln fila más.</numerusform>
            <numerusform>Se omitieron %Ln filas más.</numerusform>
        </translation>
    </message>
    <message>
        <source>The decimal mark must be a point or a comma.</source>
        <translation>El signo decimal debe ser un punto o una coma.</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Valoración</translation>
    </message>
    <message>
        <source>Linked in spite of a nickname or a slip: %1.</source>
        <translation>Vinculados pese a un apodo o una errata: %1.</translation>
    </message>
    <message>
        <source>Both requested and avoided, and taken as avoided: %1.</source>
        <translation>Pedidos y evitados a la vez; se toman como evitados: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) could not be linked with certainty.</source>
        <translation>
            <numerusform>No se pudo vincular %Ln nombre con certeza.</numerusform>
            <numerusform>No se pudieron vincular %Ln nombres con certeza.</numerusform>
        </translation>
    </message>
    <message>
        <source>left out</source>
        <translation>excluida</translation>
    </message>
    <message>
        <source>more titles</source>
        <translation>más títulos</translation>
    </message>
    <message>
        <source>full marks</source>
        <translation>puntuación máxima</translation>
    </message>
    <message>
        <source>a total or an average</source>
        <translation>un total o un promedio</translation>
    </message>
    <message>
        <source>not a player</source>
        <translation>no es un jugador</translation>
    </message>
    <message>
        <source>no name</source>
        <translation>sin nombre</translation>
    </message>
    <message>
        <source>Passed over, since they are not one player of the roster: %1.</source>
        <translation>Se omitieron por no identificar a un único jugador de la lista: %1.</translation>
    </message>
    <message>
        <source>Passed over, since they are no weight or kind of link: %1.</source>
        <translation>Se omitieron por no ser un peso ni un tipo de vínculo: %1.</translation>
    </message>
    <message>
        <source>It links none of the roster&apos;s players. Use a row for each pair, a row for each player with their choices, or a matrix, with the roster&apos;s names or ids.</source>
        <translation>No vincula a ningún jugador de la lista. Usa una fila por pareja, una fila por jugador con sus elecciones o una matriz, con los nombres o identificadores de la lista.</translation>
    </message>
    <message>
        <source>Sheet “%1”: %2</source>
        <translation>Hoja “%1”: %2</translation>
    </message>
    <message numerus="yes">
        <source>Read the sheet “%1”, one of %n.</source>
        <translation>
            <numerusform>Se leyó la hoja “%1”, de %Ln en total.</numerusform>
            <numerusform>Se leyó la hoja “%1”, de %Ln en total.</numerusform>
        </translation>
    </message>
    <message>
        <source>None of its players is in the roster. Open it as a new roster instead.</source>
        <translation>Ninguno de sus jugadores está en la lista. Ábrelo como una lista nueva.</translation>
    </message>
    <message>
        <source>In the file, but still unticked: %1.</source>
        <translation>En el archivo, pero aún sin marcar: %1.</translation>
    </message>
    <message>
        <source>“%1” is in words: %2. Give their order, from the weakest up.</source>
        <translation>“%1” está en palabras: %2. Indica su orden, de peor a mejor.</translation>
    </message>
    <message>
        <source>“%1” counts from the weakest up: %2.</source>
        <translation>“%1” va de peor a mejor: %2.</translation>
    </message>
    <message>
        <source>In “%1”, lower is taken to be better.</source>
        <translation>En “%1”, se entiende que menos es mejor.</translation>
    </message>
    <message>
        <source>“%1” mixes units, which are not converted: %2.</source>
        <translation>“%1” mezcla unidades, que no se convierten: %2.</translation>
    </message>
    <message>
        <source>The scale of “%1” must run from a lower number to a higher one.</source>
        <translation>La escala de “%1” debe ir de un número menor a uno mayor.</translation>
    </message>
    <message>
        <source>“%1” has ratings outside its scale, so the scale was widened.</source>
        <translation>“%1” tiene valoraciones fuera de su escala, así que esta se amplió.</translation>
    </message>
    <message>
        <source>Row %1 is empty, so it cannot hold the column titles.</source>
        <translation>La fila %1 está vacía, así que no puede contener los títulos.</translation>
    </message>
    <message>
        <source>above the table</source>
        <translation>encima de la tabla</translation>
    </message>
    <message>
        <source>The players stand side by side, so each column was read as a row.</source>
        <translation>Los jugadores están uno al lado del otro, así que cada columna se leyó como una fila.</translation>
    </message>
    <message>
        <source>Lists that stand side by side were read as one.</source>
        <translation>Las listas que están una al lado de otra se leyeron como una sola.</translation>
    </message>
    <message>
        <source>%1 refers to something that is not in the project.</source>
        <translation>%1 se refiere a algo que no está en el proyecto.</translation>
    </message>
    <message>
        <source>%1 is repeated or out of order.</source>
        <translation>%1 se repite o está fuera de orden.</translation>
    </message>
    <message>
        <source>%1 has the wrong number of entries.</source>
        <translation>%1 tiene un número incorrecto de entradas.</translation>
    </message>
    <message>
        <source>%1 is missing or has an impossible value.</source>
        <translation>%1 falta o tiene un valor imposible.</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete: it cannot be read past line %2.</source>
        <translation>%1 está dañado o incompleto: no se puede leer más allá de la línea %2.</translation>
    </message>
    <message>
        <source>%1 is not an Evensides project, or is too damaged to tell.</source>
        <translation>%1 no es un proyecto de Evensides, o está demasiado dañado para saberlo.</translation>
    </message>
    <message>
        <source>The project cannot be saved as it is: %1</source>
        <translation>El proyecto no se puede guardar tal como está: %1</translation>
    </message>
    <message>
        <source>The project is too large to save (over %1 MB). Remove some columns.</source>
        <translation>El proyecto es demasiado grande para guardarlo (más de %1 MB). Quita algunas columnas.</translation>
    </message>
    <message>
        <source>%1 is too large for a project (over %2 MB).</source>
        <translation>%1 es demasiado grande para ser un proyecto (más de %2 MB).</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Evensides. Update the program to open it.</source>
        <translation>%1 se guardó con un Evensides más reciente. Actualiza el programa para abrirlo.</translation>
    </message>
    <message>
        <source>%1 is damaged: %2</source>
        <translation>%1 está dañado: %2</translation>
    </message>
    <message>
        <source>There is not enough memory to open %1.</source>
        <translation>No hay memoria suficiente para abrir %1.</translation>
    </message>
    <message>
        <source>%1 is not a file.</source>
        <translation>%1 no es un archivo.</translation>
    </message>
    <message>
        <source>%1 could not be read: %2</source>
        <translation>No se pudo leer %1: %2</translation>
    </message>
    <message>
        <source>Row %1 has a quotation mark that is never closed.</source>
        <translation>La fila %1 tiene unas comillas sin cerrar.</translation>
    </message>
    <message>
        <source>It has more than %1 columns. Delete those that you do not need.</source>
        <translation>Tiene más de %1 columnas. Elimina las que no necesites.</translation>
    </message>
    <message>
        <source>It has more than %1 rows. Split it into smaller files.</source>
        <translation>Tiene más de %1 filas. Divídelo en archivos más pequeños.</translation>
    </message>
    <message>
        <source>It has more than %1 cells. Delete the columns that you do not need.</source>
        <translation>Tiene más de %1 celdas. Elimina las columnas que no necesites.</translation>
    </message>
    <message>
        <source>It is a document, not a table. Open it, then copy and paste the roster.</source>
        <translation>Es un documento, no una tabla. Ábrelo, y copia y pega la lista.</translation>
    </message>
    <message>
        <source>It holds HTML, XML or JSON. Open it in a spreadsheet program and save it as .xlsx.</source>
        <translation>Contiene HTML, XML o JSON. Ábrelo en un programa de hojas de cálculo y guárdalo como .xlsx.</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>Ocupa más de %1 MB.</translation>
    </message>
    <message>
        <source>Cannot read “%1”. %2</source>
        <translation>No se puede leer “%1”. %2</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>No hay memoria suficiente.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Ese archivo no existe.</translation>
    </message>
    <message>
        <source>It is a Numbers file. In Numbers, use File &gt; Export To &gt; Excel.</source>
        <translation>Es un archivo de Numbers. En Numbers, usa Archivo &gt; Exportar a &gt; Excel.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Es una carpeta.</translation>
    </message>
    <message>
        <source>It is not a table. Save the roster as .xlsx or CSV, and open that.</source>
        <translation>No es una tabla. Guarda la lista como .xlsx o CSV y abre ese archivo.</translation>
    </message>
    <message>
        <source>The file mixes two encodings. Check the names that have accents.</source>
        <translation>El archivo mezcla dos codificaciones. Revisa los nombres con acentos.</translation>
    </message>
    <message>
        <source>The text was read as %1. If accents look wrong, choose another encoding.</source>
        <translation>El texto se leyó como %1. Si los acentos se ven mal, elige otra codificación.</translation>
    </message>
    <message>
        <source>“%1” is not a known encoding. Try UTF-8 or windows-1252.</source>
        <translation>“%1” no es una codificación conocida. Prueba UTF-8 o windows-1252.</translation>
    </message>
    <message>
        <source>Some letters are damaged, or are not in %1.</source>
        <translation>Algunas letras están dañadas o no están en %1.</translation>
    </message>
    <message>
        <source>It is a binary workbook. In Excel, use File &gt; Save As and choose .xlsx.</source>
        <translation>Es un libro binario. En Excel, usa Archivo &gt; Guardar como y elige .xlsx.</translation>
    </message>
    <message>
        <source>It is not a workbook. Save the roster as .xlsx or CSV, or copy and paste it.</source>
        <translation>No es un libro de Excel. Guarda la lista como .xlsx o CSV, o cópiala y pégala.</translation>
    </message>
    <message>
        <source>It has no sheet “%1”. Its sheets are: %2.</source>
        <translation>No tiene la hoja “%1”. Sus hojas son: %2.</translation>
    </message>
    <message>
        <source>The sheet holds more than %1 MB of text.</source>
        <translation>La hoja contiene más de %1 MB de texto.</translation>
    </message>
    <message numerus="yes">
        <source>%n formula(s) had no saved value. Open the workbook and save it again.</source>
        <translation>
            <numerusform>%Ln fórmula no tenía valor guardado. Abre el libro y guárdalo de nuevo.</numerusform>
            <numerusform>%Ln fórmulas no tenían valor guardado. Abre el libro y guárdalo de nuevo.</numerusform>
        </translation>
    </message>
    <message>
        <source>The workbook is damaged. Open it in a spreadsheet program and save it again.</source>
        <translation>El libro está dañado. Ábrelo en un programa de hojas de cálculo y guárdalo de nuevo.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Save the roster&apos;s sheet as CSV.</source>
        <translation>El libro ocupa más de %1 MB descomprimido. Guarda la hoja de la lista como CSV.</translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1.</source>
        <translation>
            <numerusform>%Ln equipo de %1.</numerusform>
            <numerusform>%Ln equipos de %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1 to %2.</source>
        <translation>
            <numerusform>%Ln equipo de %1 a %2.</numerusform>
            <numerusform>%Ln equipos de %1 a %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Averages are equal.</source>
        <translation>Promedios iguales.</translation>
    </message>
    <message>
        <source>No teams yet.</source>
        <translation>Aún no hay equipos.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n request(s).</source>
        <translation>
            <numerusform>%1 de %Ln petición.</numerusform>
            <numerusform>%1 de %Ln peticiones.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) broken.</source>
        <translation>
            <numerusform>%Ln regla incumplida.</numerusform>
            <numerusform>%Ln reglas incumplidas.</numerusform>
        </translation>
    </message>
    <message>
        <source>All rules met.</source>
        <translation>Todas las reglas cumplidas.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) without a team.</source>
        <translation>
            <numerusform>%Ln jugador sin equipo.</numerusform>
            <numerusform>%Ln jugadores sin equipo.</numerusform>
        </translation>
    </message>
    <message>
        <source>Sizes differ from the setup.</source>
        <translation>Los tamaños difieren de los ajustes.</translation>
    </message>
    <message>
        <source>The time limit must be above 0 seconds.</source>
        <translation>El tiempo límite debe ser mayor que 0 segundos.</translation>
    </message>
    <message>
        <source>The weight of %1 must be 0 or more.</source>
        <translation>El peso de %1 debe ser 0 o más.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” This names a team that does not exist with %n team(s). Change it, or the number of teams.</source>
        <translation>
            <numerusform>“%1” Esta regla nombra un equipo que no existe con %Ln equipo. Cámbiala, o cambia el número de equipos.</numerusform>
            <numerusform>“%1” Esta regla nombra un equipo que no existe con %Ln equipos. Cámbiala, o cambia el número de equipos.</numerusform>
        </translation>
    </message>
    <message>
        <source>The network was not trained in time, so the teams rest on the ratings alone.</source>
        <translation>La red no se entrenó a tiempo, así que los equipos se basan solo en las valoraciones.</translation>
    </message>
    <message>
        <source>These rules cannot all be met, but there was no time to check that each of them is part of the conflict.</source>
        <translation>Estas reglas no pueden cumplirse a la vez, pero no hubo tiempo de comprobar que todas sean parte del conflicto.</translation>
    </message>
    <message>
        <source>The teams that were found did not pass the final check of the rules.</source>
        <translation>Los equipos encontrados no pasaron la comprobación final de las reglas.</translation>
    </message>
    <message>
        <source>The model of so many players and teams is too large to export.</source>
        <translation>El modelo con tantos jugadores y equipos es demasiado grande para exportarlo.</translation>
    </message>
    <message>
        <source>The model could not be written, because the temporary folder is full or missing.</source>
        <translation>No se pudo escribir el modelo porque la carpeta temporal está llena o no existe.</translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation>Equipo %1</translation>
    </message>
    <message>
        <source>%1 (#%2)</source>
        <translation>%1 (#%2)</translation>
    </message>
    <message>
        <source>%1 must be on the same team.</source>
        <translation>%1 deben estar en el mismo equipo.</translation>
    </message>
    <message>
        <source>%1 must be on different teams.</source>
        <translation>%1 deben estar en equipos distintos.</translation>
    </message>
    <message>
        <source>%1 must be on %2.</source>
        <translation>%1 debe estar en %2.</translation>
    </message>
    <message>
        <source>%1 must be on one of these teams: %2.</source>
        <translation>%1 debe estar en uno de estos equipos: %2.</translation>
    </message>
    <message numerus="yes">
        <source>Each team has at least %n player(s) with %1 “%2”.</source>
        <translation>
            <numerusform>Cada equipo tiene al menos %Ln jugador con %1 “%2”.</numerusform>
            <numerusform>Cada equipo tiene al menos %Ln jugadores con %1 “%2”.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has exactly %n player(s) with %1 “%2”.</source>
        <translation>
            <numerusform>Cada equipo tiene exactamente %Ln jugador con %1 “%2”.</numerusform>
            <numerusform>Cada equipo tiene exactamente %Ln jugadores con %1 “%2”.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has at most %n player(s) with %1 “%2”.</source>
        <translation>
            <numerusform>Cada equipo tiene como máximo %Ln jugador con %1 “%2”.</numerusform>
            <numerusform>Cada equipo tiene como máximo %Ln jugadores con %1 “%2”.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has %1 to %n player(s) with %2 “%3”.</source>
        <translation>
            <numerusform>Cada equipo tiene de %1 a %Ln jugador con %2 “%3”.</numerusform>
            <numerusform>Cada equipo tiene de %1 a %Ln jugadores con %2 “%3”.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is spread evenly over the teams.</source>
        <translation>%1 se reparte por igual entre los equipos.</translation>
    </message>
    <message>
        <source>Each team</source>
        <translation>Cada equipo</translation>
    </message>
    <message>
        <source>%1 has a total strength of at least %2.</source>
        <translation>%1 tiene un nivel total de al menos %2.</translation>
    </message>
    <message>
        <source>%1 has a total strength of at most %2.</source>
        <translation>%1 tiene un nivel total de %2 como máximo.</translation>
    </message>
    <message>
        <source>%1 has a total strength of %2 to %3.</source>
        <translation>%1 tiene un nivel total de %2 a %3.</translation>
    </message>
    <message>
        <source>The teams have %1 players.</source>
        <translation>Los equipos tienen %1 jugadores.</translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1 or %2.</source>
        <translation>
            <numerusform>%Ln equipo de %1 o %2.</numerusform>
            <numerusform>%Ln equipos de %1 o %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is locked on %2.</source>
        <translation>Se fijó a %1 en %2.</translation>
    </message>
    <message>
        <source>The number of teams must be at least 1.</source>
        <translation>Debe haber al menos 1 equipo.</translation>
    </message>
    <message numerus="yes">
        <source>%1 teams cannot be formed from %n player(s). Choose fewer teams, or add players.</source>
        <translation>
            <numerusform>No se pueden formar %1 equipos con %Ln jugador. Elige menos equipos o añade jugadores.</numerusform>
            <numerusform>No se pueden formar %1 equipos con %Ln jugadores. Elige menos equipos o añade jugadores.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every team needs at least 1 player.</source>
        <translation>Cada equipo necesita al menos 1 jugador.</translation>
    </message>
    <message numerus="yes">
        <source>The team sizes add up to %1, but %n player(s) play today.</source>
        <translation>
            <numerusform>Los tamaños suman %1, pero hoy juega %Ln jugador.</numerusform>
            <numerusform>Los tamaños suman %1, pero hoy juegan %Ln jugadores.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody plays today, so there are no teams to form.</source>
        <translation>Hoy no juega nadie, así que no hay equipos que formar.</translation>
    </message>
    <message>
        <source>A player needs a name.</source>
        <translation>El jugador necesita un nombre.</translation>
    </message>
    <message>
        <source>A column needs a name.</source>
        <translation>La columna necesita un nombre.</translation>
    </message>
    <message>
        <source>There is already a column named “%1”.</source>
        <translation>Ya hay una columna llamada “%1”.</translation>
    </message>
    <message>
        <source>The scale must end above where it starts.</source>
        <translation>El final de la escala debe ser mayor que el inicio.</translation>
    </message>
    <message>
        <source>%1 is rated %2, which is off this scale. Widen it, or convert the ratings.</source>
        <translation>%1 tiene una valoración de %2, fuera de esta escala. Amplíala o convierte las valoraciones.</translation>
    </message>
    <message>
        <source>“%1” is not a rating of %2. Use one of: %3.</source>
        <translation>“%1” no es una valoración de %2. Usa una de estas: %3.</translation>
    </message>
    <message>
        <source>%1 is off the scale. %2 goes from %3 to %4.</source>
        <translation>%1 está fuera de la escala. %2 va de %3 a %4.</translation>
    </message>
    <message>
        <source>“%1” is not a number. %2 goes from %3 to %4.</source>
        <translation>“%1” no es un número. %2 va de %3 a %4.</translation>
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
        <translation>Hay demasiados grupos que separar o repartir para este número de equipos.</translation>
    </message>
    <message>
        <source>The picture for %1 could not be made.</source>
        <translation>No se pudo crear la imagen para %1.</translation>
    </message>
    <message>
        <source>%1 (higher is better)</source>
        <translation>%1 (más es mejor)</translation>
    </message>
    <message>
        <source>%1 (lower is better)</source>
        <translation>%1 (menos es mejor)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>A division, and a sentence about it.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The same in every run.</source>
        <translation>Igual en todas las pruebas.</translation>
    </message>
    <message>
        <source>Higher is better. Best: %1.</source>
        <translation>Más es mejor. Mejor resultado: %1.</translation>
    </message>
    <message>
        <source>Lower is better. Best: %1.</source>
        <translation>Menos es mejor. Mejor resultado: %1.</translation>
    </message>
    <message>
        <source>No run has teams yet.</source>
        <translation>Ninguna prueba tiene equipos aún.</translation>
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
        <translation>indistinto</translation>
    </message>
    <message>
        <source>higher</source>
        <translation>más</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>menos</translation>
    </message>
    <message>
        <source>Skill gap %1. The less colour, the more even.</source>
        <translation>Brecha de habilidad: %1. Cuanto menos color, más parejos.</translation>
    </message>
    <message>
        <source>The trade-off</source>
        <translation>El balance</translation>
    </message>
    <message>
        <source>Best trade-offs (Pareto front)</source>
        <translation>Mejores balances (frente de Pareto)</translation>
    </message>
    <message>
        <source>Beaten, or breaks a rule</source>
        <translation>Superada o incumple una regla</translation>
    </message>
    <message>
        <source>Rules broken</source>
        <translation>Reglas incumplidas</translation>
    </message>
    <message>
        <source>A snake draft pays no heed to rules.</source>
        <translation>El reparto en zigzag ignora las reglas.</translation>
    </message>
    <message>
        <source>A dash means that there is no finite value.</source>
        <translation>Un guion indica que no hay un valor finito.</translation>
    </message>
    <message>
        <source>These teams</source>
        <translation>Estos equipos</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Mejor</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>In a snake draft, teams take turns to pick the strongest player left. The better figure is bold.</source>
        <translation>En el reparto en zigzag, los equipos eligen por turnos al mejor jugador que queda. La mejor cifra va en negrita.</translation>
    </message>
    <message>
        <source>Figures by team</source>
        <translation>Cifras por equipo</translation>
    </message>
    <message>
        <source>Even teams are close to all players’ strength: average %1, standard deviation %2.</source>
        <translation>Los equipos parejos se acercan al nivel del conjunto: promedio %1, desviación estándar %2.</translation>
    </message>
    <message>
        <source>All players</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>%1 weaker</source>
        <translation>%1 más débil</translation>
    </message>
    <message>
        <source>average</source>
        <translation>promedio</translation>
    </message>
    <message>
        <source>%1 stronger</source>
        <translation>%1 más fuerte</translation>
    </message>
    <message>
        <source>%1 has no players.</source>
        <translation>%1 no tiene jugadores.</translation>
    </message>
    <message>
        <source>%1
%2: %3
All players: %4</source>
        <translation>%1
%2: %3
Todos: %4</translation>
    </message>
    <message>
        <source>Overall</source>
        <translation>General</translation>
    </message>
    <message>
        <source>%1
The weakest %2% of the players have %3% of the strength.</source>
        <translation>%1
El %2% más débil de los jugadores tiene el %3% del nivel.</translation>
    </message>
    <message>
        <source>Share of the players, weakest first</source>
        <translation>Proporción de jugadores, de menor a mayor nivel</translation>
    </message>
    <message>
        <source>Share of the team’s strength</source>
        <translation>Proporción del nivel del equipo</translation>
    </message>
    <message>
        <source>All players equal</source>
        <translation>Todos iguales</translation>
    </message>
    <message>
        <source>Most equal: %1</source>
        <translation>Más igualado: %1</translation>
    </message>
    <message>
        <source>Least equal: %1</source>
        <translation>Menos igualado: %1</translation>
    </message>
    <message>
        <source>How each team shares its strength (Lorenz curves)</source>
        <translation>Cómo se reparte el nivel en cada equipo (curvas de Lorenz)</translation>
    </message>
    <message>
        <source>The deeper a curve sags, the more the team leans on its best players. Similar teams have similar curves.</source>
        <translation>Cuanto más se hunde una curva, más depende el equipo de sus mejores jugadores. Equipos parecidos tienen curvas parecidas.</translation>
    </message>
    <message>
        <source>Skill profiles</source>
        <translation>Perfiles de habilidad</translation>
    </message>
    <message>
        <source>The roster has no skills.</source>
        <translation>La lista no tiene habilidades.</translation>
    </message>
    <message>
        <source>Skill</source>
        <translation>Habilidad</translation>
    </message>
    <message>
        <source>Team average</source>
        <translation>Promedio del equipo</translation>
    </message>
    <message>
        <source>Team average, from %1 at the centre to %2 at the rim</source>
        <translation>Promedio del equipo, de %1 en el centro a %2 en el borde</translation>
    </message>
    <message>
        <source>Highest team average</source>
        <translation>Promedio de equipo más alto</translation>
    </message>
    <message>
        <source>Lowest team average</source>
        <translation>Promedio de equipo más bajo</translation>
    </message>
    <message>
        <source>Even teams have the same shape.</source>
        <translation>Los equipos parejos tienen la misma forma.</translation>
    </message>
    <message>
        <source>Even teams stand level.</source>
        <translation>Los equipos parejos quedan a la misma altura.</translation>
    </message>
    <message>
        <source>The widest gap between two teams is %1, in %2.</source>
        <translation>La mayor brecha entre dos equipos es %1, en %2.</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Average in a snake draft: %1</source>
        <translation>Promedio en zigzag: %1</translation>
    </message>
    <message>
        <source>%1
%2, strength %3</source>
        <translation>%1
%2, nivel %3</translation>
    </message>
    <message>
        <source>The skill gap is %1; a snake draft leaves %2 and grants fewer requests.</source>
        <translation>La brecha de habilidad es %1; el reparto en zigzag deja %2 y concede menos peticiones.</translation>
    </message>
    <message>
        <source>The skill gap is %1; a snake draft leaves %2.</source>
        <translation>La brecha de habilidad es %1; el reparto en zigzag deja %2.</translation>
    </message>
    <message>
        <source>The less colour, the more even.</source>
        <translation>Cuanto menos color, más parejos.</translation>
    </message>
    <message>
        <source>Skills by team</source>
        <translation>Habilidades por equipo</translation>
    </message>
    <message>
        <source>Average of all players</source>
        <translation>Promedio de todos</translation>
    </message>
    <message>
        <source>%1
Average: %2
Total: %3</source>
        <translation>%1
Promedio: %2
Total: %3</translation>
    </message>
    <message>
        <source>The dots are a sample of the players.</source>
        <translation>Los puntos son una muestra de los jugadores.</translation>
    </message>
    <message>
        <source>Each dot is a player.</source>
        <translation>Cada punto es un jugador.</translation>
    </message>
    <message>
        <source>The gap in team averages is %1; a snake draft leaves %2.</source>
        <translation>La brecha de promedios es %1; el reparto en zigzag deja %2.</translation>
    </message>
    <message>
        <source>Strength by team</source>
        <translation>Nivel por equipo</translation>
    </message>
    <message>
        <source>Inequality within each team (Gini)</source>
        <translation>Desigualdad en cada equipo (Gini)</translation>
    </message>
    <message>
        <source>Gini (0 = all players equal)</source>
        <translation>Gini (0 = todos iguales)</translation>
    </message>
    <message>
        <source>Friendship within each team (cohesion)</source>
        <translation>Amistad en cada equipo (cohesión)</translation>
    </message>
    <message>
        <source>There are no requests to count. Add them under Relationships.</source>
        <translation>No hay peticiones que contar. Añádelas en Relaciones.</translation>
    </message>
    <message>
        <source>Taller bars are teams with more friends.</source>
        <translation>Las barras más altas son equipos con más amigos.</translation>
    </message>
    <message>
        <source>Requests per pair of team-mates</source>
        <translation>Peticiones por par de compañeros</translation>
    </message>
    <message numerus="yes">
        <source>Granted: %1 of %Ln request(s); in a snake draft %2.</source>
        <translation>
            <numerusform>Concedidas: %1 de %Ln petición; en zigzag, %2.</numerusform>
            <numerusform>Concedidas: %1 de %Ln peticiones; en zigzag, %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Players, rules or settings have changed since these teams were formed.</source>
        <translation>Los jugadores, las reglas o los ajustes cambiaron desde que se formaron estos equipos.</translation>
    </message>
    <message numerus="yes">
        <source>Not on a team: %n player(s).</source>
        <translation>
            <numerusform>Sin equipo: %Ln jugador.</numerusform>
            <numerusform>Sin equipo: %Ln jugadores.</numerusform>
        </translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Jugador</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Sale de</translation>
    </message>
    <message>
        <source>Joins</source>
        <translation>Entra en</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>En uso</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1” no es un número.</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>No hay memoria suficiente para esto.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong: %1</source>
        <translation>Ocurrió un error inesperado: %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>%1 joins %2.</source>
        <translation>%1 entra en %2.</translation>
    </message>
    <message>
        <source>%1 moves from %2 to %3.</source>
        <translation>%1 pasa de %2 a %3.</translation>
    </message>
    <message>
        <source>Stopped. These are the best teams so far.</source>
        <translation>Búsqueda detenida. Estos son los mejores equipos hasta ahora.</translation>
    </message>
    <message>
        <source>Teams formed. With these settings, no better teams exist.</source>
        <translation>Equipos formados. Con estos ajustes no los hay mejores.</translation>
    </message>
    <message>
        <source>Teams formed.</source>
        <translation>Equipos formados.</translation>
    </message>
    <message>
        <source>These rules cannot all be met. Change one or switch it off, then try again.</source>
        <translation>Estas reglas no pueden cumplirse a la vez. Cambia o desactiva una y vuelve a intentarlo.</translation>
    </message>
    <message>
        <source>Stopped before any new teams were found.</source>
        <translation>Se detuvo antes de encontrar equipos nuevos.</translation>
    </message>
    <message>
        <source>No other option was found that is about as fair. The teams are unchanged.</source>
        <translation>No se encontró otra opción casi igual de pareja. Los equipos no cambian.</translation>
    </message>
    <message>
        <source>No teams that meet every rule were found in time. There may be some: raise the time limit under Advanced, or ease a rule.</source>
        <translation>No se encontraron a tiempo equipos que cumplan todas las reglas. Puede haberlos: sube el tiempo límite en Avanzado o suaviza una regla.</translation>
    </message>
    <message>
        <source>Nobody needs to move.</source>
        <translation>Nadie tiene que cambiar de equipo.</translation>
    </message>
    <message>
        <source>These settings give the same teams.</source>
        <translation>Estos ajustes dan los mismos equipos.</translation>
    </message>
    <message>
        <source>Players, rules or settings have changed since the teams were formed.</source>
        <translation>Los jugadores, las reglas o los ajustes cambiaron desde que se formaron los equipos.</translation>
    </message>
    <message numerus="yes">
        <source>%n more rule(s) broken.</source>
        <translation>
            <numerusform>%Ln regla incumplida más.</numerusform>
            <numerusform>%Ln reglas incumplidas más.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>%1 is the file that this roster came from. Replace it?</source>
        <translation>%1 es el archivo del que viene esta lista. ¿Reemplazarlo?</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>%1 ya existe. ¿Reemplazarlo?</translation>
    </message>
    <message>
        <source>%1 would reveal the ratings. For families, use one of: %2</source>
        <translation>%1 revelaría las valoraciones. Para las familias, usa uno de estos: %2</translation>
    </message>
    <message>
        <source>The name %1 must end in one of: %2</source>
        <translation>El nombre %1 debe terminar en una de estas extensiones: %2</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Leyendo el archivo…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Its values can be spread over the teams.</source>
        <translation>Sus valores se pueden repartir entre los equipos.</translation>
    </message>
    <message>
        <source>Who each player wants to be with.</source>
        <translation>Con quién quiere estar cada jugador.</translation>
    </message>
    <message>
        <source>Who each player would rather not be with.</source>
        <translation>Con quién prefiere no estar cada jugador.</translation>
    </message>
    <message>
        <source>Those who are out stay in the roster, unticked.</source>
        <translation>Quienes no juegan siguen en la lista, sin marcar.</translation>
    </message>
    <message>
        <source>The teams to start from.</source>
        <translation>Los equipos de partida.</translation>
    </message>
    <message>
        <source>Stays in the roster and its exports.</source>
        <translation>Se conserva en la lista y en sus exportaciones.</translation>
    </message>
    <message>
        <source>Click a column to change how it is read.</source>
        <translation>Haz clic en una columna para cambiar cómo se lee.</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Texto pegado</translation>
    </message>
    <message>
        <source>Update from file</source>
        <translation>Actualizar desde archivo</translation>
    </message>
    <message>
        <source>Import relationships</source>
        <translation>Importar relaciones</translation>
    </message>
    <message numerus="yes">
        <source>Added %n relationship(s).</source>
        <translation>
            <numerusform>Se añadió %Ln relación.</numerusform>
            <numerusform>Se añadieron %Ln relaciones.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Review names…</source>
        <translation>&amp;Revisar nombres…</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Nombre de pila</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Apellido</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Categoría</translation>
    </message>
    <message>
        <source>Avoid</source>
        <translation>Evitar</translation>
    </message>
    <message>
        <source>Plays today</source>
        <translation>Juega hoy</translation>
    </message>
    <message>
        <source>Keep as is</source>
        <translation>Dejar igual</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Paso %1: %2</translation>
    </message>
    <message>
        <source>Ratings</source>
        <translation>Valoraciones</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Pérdida</translation>
    </message>
    <message>
        <source>The error on the ratings went from %1 to %2.</source>
        <translation>El error en las valoraciones pasó de %1 a %2.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Entrenamiento</translation>
    </message>
    <message>
        <source>Sits out today</source>
        <translation>No juega hoy</translation>
    </message>
    <message>
        <source>Not rated. This estimate is used until you type a rating.</source>
        <translation>Sin valorar. Se usa esta estimación hasta que escribas una valoración.</translation>
    </message>
    <message>
        <source>“%1” does not say whether someone plays. Use “yes” or “no”.</source>
        <translation>“%1” no indica si alguien juega. Usa “sí” o “no”.</translation>
    </message>
    <message>
        <source>Strength is worked out from the ratings, so “%1” cannot go here.</source>
        <translation>El nivel se calcula con las valoraciones, así que “%1” no puede ir aquí.</translation>
    </message>
    <message>
        <source>Teams are changed on the Teams page, so “%1” cannot go here.</source>
        <translation>Los equipos se cambian en la página Equipos, así que “%1” no puede ir aquí.</translation>
    </message>
    <message>
        <source>%1 cannot be linked to themselves.</source>
        <translation>%1 no puede tener un vínculo con su propio nombre.</translation>
    </message>
    <message>
        <source>Nobody in the roster is named “%1”.</source>
        <translation>Nadie en la lista se llama “%1”.</translation>
    </message>
    <message>
        <source>Several players are named “%1”. Type the whole name, or link them on the Relationships page.</source>
        <translation>Varios jugadores se llaman “%1”. Escribe el nombre completo o vincúlalos en la página Relaciones.</translation>
    </message>
    <message>
        <source>Plays</source>
        <translation>Juega</translation>
    </message>
    <message>
        <source>Friction</source>
        <translation>Roce</translation>
    </message>
    <message>
        <source>No team</source>
        <translation>Sin equipo</translation>
    </message>
    <message>
        <source>Weight: %1</source>
        <translation>Peso: %1</translation>
    </message>
    <message>
        <source>They are on different teams.</source>
        <translation>Están en equipos distintos.</translation>
    </message>
    <message>
        <source>This rule is switched off.</source>
        <translation>Esta regla está inactiva.</translation>
    </message>
    <message>
        <source>Kind of link</source>
        <translation>Tipo de vínculo</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>How much a request or friction counts. 2 counts twice as much as 1.</source>
        <translation>Cuánto cuenta una petición o un roce. 2 cuenta el doble que 1.</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>Petición</translation>
    </message>
    <message>
        <source>Must be together</source>
        <translation>Siempre juntos</translation>
    </message>
    <message>
        <source>Must be apart</source>
        <translation>Siempre separados</translation>
    </message>
    <message>
        <source>%1 would like to be with %2.</source>
        <translation>%1 quiere estar con %2.</translation>
    </message>
    <message>
        <source>%1 would rather not be with %2.</source>
        <translation>%1 prefiere no estar con %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) placed differently from %1.</source>
        <translation>
            <numerusform>%Ln jugador en otro equipo respecto a %1.</numerusform>
            <numerusform>%Ln jugadores en otro equipo respecto a %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Comparison of settings, %1. Varied: %2.</source>
        <translation>Comparación de ajustes, %1. Se varió: %2.</translation>
    </message>
    <message>
        <source>The figures</source>
        <translation>Las cifras</translation>
    </message>
    <message>
        <source>Settings that all runs share</source>
        <translation>Ajustes comunes a todas las pruebas</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation>
            <numerusform>%Ln jugador</numerusform>
            <numerusform>%Ln jugadores</numerusform>
        </translation>
    </message>
    <message>
        <source>Not on a team yet</source>
        <translation>Aún sin equipo</translation>
    </message>
    <message>
        <source>Players were moved by hand after the teams were formed.</source>
        <translation>Se movieron jugadores a mano después de formar los equipos.</translation>
    </message>
    <message>
        <source>These teams were imported or made by hand.</source>
        <translation>Estos equipos se importaron o se hicieron a mano.</translation>
    </message>
    <message>
        <source>It is proved that no teams score better under these settings.</source>
        <translation>Está demostrado que no hay equipos con mejor puntuación con estos ajustes.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s), average %1</source>
        <translation>
            <numerusform>%Ln jugador, promedio %1</numerusform>
            <numerusform>%Ln jugadores, promedio %1</numerusform>
        </translation>
    </message>
    <message>
        <source>No players</source>
        <translation>Sin jugadores</translation>
    </message>
    <message>
        <source>* A blank rating was estimated.</source>
        <translation>* Se estimó una valoración en blanco.</translation>
    </message>
    <message>
        <source>Not playing: %1</source>
        <translation>No juegan: %1</translation>
    </message>
    <message>
        <source>Met</source>
        <translation>Cumplida</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>Incumplida</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Inactiva</translation>
    </message>
    <message>
        <source>These are the current settings. They did not produce the teams in this report.</source>
        <translation>Estos son los ajustes actuales. No son los que produjeron los equipos de este informe.</translation>
    </message>
    <message>
        <source>These settings produced the teams as they were before the moves by hand.</source>
        <translation>Estos ajustes produjeron los equipos tal como estaban antes de los cambios a mano.</translation>
    </message>
    <message>
        <source>With a time limit, a faster or slower computer may find other teams from these settings.</source>
        <translation>Con tiempo límite, una computadora más rápida o más lenta puede encontrar otros equipos con estos ajustes.</translation>
    </message>
    <message>
        <source>Organiser’s report, %1. It shows ratings: do not hand it to players or families.</source>
        <translation>Informe del organizador, %1. Muestra valoraciones: no lo entregues a jugadores ni a familias.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation>No se pudo crear el PDF.</translation>
    </message>
    <message>
        <source>There are no teams yet.</source>
        <translation>Aún no hay equipos.</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>Vista previa de impresión</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Imprimir</translation>
    </message>
    <message>
        <source>Nothing was printed. Check the printer or the file.</source>
        <translation>No se imprimió nada. Revisa la impresora o el archivo.</translation>
    </message>
    <message numerus="yes">
        <source>%n team(s)</source>
        <translation>
            <numerusform>%Ln equipo</numerusform>
            <numerusform>%Ln equipos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n player(s)</source>
        <translation>
            <numerusform>Como máximo %Ln jugador</numerusform>
            <numerusform>Como máximo %Ln jugadores</numerusform>
        </translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Team sizes</source>
        <translation>Tamaño de los equipos</translation>
    </message>
    <message>
        <source>Levelled</source>
        <translation>Se igualan</translation>
    </message>
    <message>
        <source>Team averages</source>
        <translation>Promedios de equipo</translation>
    </message>
    <message>
        <source>Team totals</source>
        <translation>Totales de equipo</translation>
    </message>
    <message>
        <source>Skill weights</source>
        <translation>Peso de habilidades</translation>
    </message>
    <message>
        <source>Balance (alpha)</source>
        <translation>Equilibrio (alfa)</translation>
    </message>
    <message>
        <source>Mutual requests only</source>
        <translation>Solo peticiones mutuas</translation>
    </message>
    <message>
        <source>Spread strongest and weakest</source>
        <translation>Repartir mejores y principiantes</translation>
    </message>
    <message>
        <source>Mixed evenly</source>
        <translation>Mezcla uniforme</translation>
    </message>
    <message>
        <source>Locked players</source>
        <translation>Jugadores fijados</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Red</translation>
    </message>
    <message>
        <source>Categories in the network</source>
        <translation>Categorías en la red</translation>
    </message>
    <message>
        <source>Reduction to one strength</source>
        <translation>Reducción a un solo nivel</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semilla</translation>
    </message>
    <message>
        <source>Evensides version</source>
        <translation>Versión de Evensides</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (continuación)</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Cambiar “%1”</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>¿Guardar los cambios en “%1”?</translation>
    </message>
    <message>
        <source>If you don&apos;t, they will be lost.</source>
        <translation>Si no los guardas, se perderán.</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Replace “%1”?</source>
        <translation>¿Reemplazar “%1”?</translation>
    </message>
    <message>
        <source>A file with this name exists already.</source>
        <translation>Ya existe un archivo con este nombre.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Clear this list</source>
        <translation>&amp;Borrar recientes</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation>Abrir &amp;ejemplo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Teams</source>
        <translation>E&amp;quipos</translation>
    </message>
    <message>
        <source>A&amp;dvanced</source>
        <translation>A&amp;vanzado</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) too many</source>
        <translation>
            <numerusform>Sobra %Ln jugador</numerusform>
            <numerusform>Sobran %Ln jugadores</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) short</source>
        <translation>
            <numerusform>Falta %Ln jugador</numerusform>
            <numerusform>Faltan %Ln jugadores</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) broken</source>
        <translation>
            <numerusform>%Ln regla incumplida</numerusform>
            <numerusform>%Ln reglas incumplidas</numerusform>
        </translation>
    </message>
    <message>
        <source>Locked on %1</source>
        <translation>Fijado en %1</translation>
    </message>
    <message>
        <source>Strength: %1 (estimated)</source>
        <translation>Nivel: %1 (estimado)</translation>
    </message>
    <message>
        <source>Strength: %1</source>
        <translation>Nivel: %1</translation>
    </message>
    <message>
        <source>not rated</source>
        <translation>sin valorar</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Fijado</translation>
    </message>
    <message>
        <source>Average %1, total %2</source>
        <translation>Promedio %1, total %2</translation>
    </message>
    <message>
        <source>%1: %2 (everyone: %3)</source>
        <translation>%1: %2 (todos: %3)</translation>
    </message>
    <message>
        <source>Nothing else changes</source>
        <translation>No cambia nada más</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Liberar</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Rename team</source>
        <translation>Renombrar equipo</translation>
    </message>
    <message>
        <source>Change team colour</source>
        <translation>Cambiar color del equipo</translation>
    </message>
    <message>
        <source>Proved best</source>
        <translation>Óptimo demostrado</translation>
    </message>
    <message>
        <source>A plain draft by strength, which ignores rules and requests.</source>
        <translation>Un simple reparto por nivel, que ignora reglas y peticiones.</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>Mejor encontrado</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>Lo mejor hasta ahora</translation>
    </message>
    <message>
        <source>The search is still running.</source>
        <translation>La búsqueda sigue en curso.</translation>
    </message>
    <message>
        <source>Your own teams</source>
        <translation>Tus propios equipos</translation>
    </message>
    <message>
        <source>These teams came from a file or were made by hand.</source>
        <translation>Estos equipos vienen de un archivo o se hicieron a mano.</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Desactualizados</translation>
    </message>
    <message>
        <source>Changed by hand</source>
        <translation>Cambiados a mano</translation>
    </message>
    <message>
        <source>The figures are those of the teams as they are now.</source>
        <translation>Las cifras son las de los equipos tal como están ahora.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>A player, and the time that they cannot make.</extracomment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Review names…</source>
        <translation>Revisar nombres…</translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) in requests could not be matched with a player.</source>
        <translation>
            <numerusform>%Ln nombre de las peticiones no se pudo asociar a un jugador.</numerusform>
            <numerusform>%Ln nombres de las peticiones no se pudieron asociar a un jugador.</numerusform>
        </translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Coach&apos;s guide</source>
        <translation>Guía del entrenador</translation>
    </message>
    <message>
        <source>Stacks the strongest</source>
        <translation>Junta a los mejores</translation>
    </message>
    <message>
        <source>Spreads the strongest</source>
        <translation>Reparte a los mejores</translation>
    </message>
    <message>
        <source>Stacks the weakest</source>
        <translation>Junta a los de menor nivel</translation>
    </message>
    <message>
        <source>Spreads the weakest</source>
        <translation>Reparte a los de menor nivel</translation>
    </message>
    <message>
        <source>Stacks the unrated</source>
        <translation>Junta a los no valorados</translation>
    </message>
    <message>
        <source>Spreads the unrated</source>
        <translation>Reparte a los no valorados</translation>
    </message>
    <message>
        <source>Mixes “%1” less evenly</source>
        <translation>Reparte peor «%1»</translation>
    </message>
    <message>
        <source>Mixes “%1” more evenly</source>
        <translation>Reparte mejor «%1»</translation>
    </message>
    <message>
        <source>This rule needs ratings. Add a skill on the Players page.</source>
        <translation>Esta regla necesita valoraciones. Añade una habilidad en la página Jugadores.</translation>
    </message>
    <message>
        <source>The spread of ratings inside the teams. Fair teams each hold all of it.</source>
        <translation>La dispersión de las valoraciones dentro de los equipos. Si son justos, cada uno la abarca entera.</translation>
    </message>
    <message>
        <source>How much better players fit their own team than another; 0 or less is fair.</source>
        <translation>Cuánto mejor encajan los jugadores en su equipo que en otro; 0 o menos es justo.</translation>
    </message>
    <message>
        <source>How far the teams overlap in their ratings.</source>
        <translation>Cuánto se solapan las valoraciones de los equipos.</translation>
    </message>
    <message>
        <source>Runs share their best teams, so forming teams with one of these values may give others.</source>
        <translation>Las pruebas comparten sus mejores equipos, así que formar equipos con uno de estos valores puede dar otros.</translation>
    </message>
    <message>
        <source>The network&apos;s training did not converge.</source>
        <translation>El entrenamiento de la red no convergió.</translation>
    </message>
    <message>
        <source>A cell in row %1 is too long for a workbook: “%2…”. Shorten it, or export a CSV file.</source>
        <translation>Una celda de la fila %1 es demasiado larga para un libro: «%2…». Acórtala o exporta un archivo CSV.</translation>
    </message>
    <message>
        <source>The columns have no titles. Check that all those read as skills are ratings.</source>
        <translation>Las columnas no tienen título. Comprueba que todas las leídas como habilidades sean valoraciones.</translation>
    </message>
    <message>
        <source>These are listed as staff, and will sit out: %1.</source>
        <translation>Estas personas figuran como personal técnico y no jugarán: %1.</translation>
    </message>
    <message>
        <source>From “%1” on, the columns are taken for a table of their own, and are not counted.</source>
        <translation>A partir de «%1», las columnas se toman como otra tabla y no cuentan.</translation>
    </message>
    <message>
        <source>Those in “%1” are not read as players. Give each player a row of their own.</source>
        <translation>Los nombres de «%1» no se leen como jugadores. Pon a cada jugador en su propia fila.</translation>
    </message>
    <message>
        <source>These rows were named, but are empty: %1.</source>
        <translation>Se indicaron estas filas, pero están vacías: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s accents were garbled, and have been mended.</source>
        <translation>Los acentos del archivo estaban dañados y se han corregido.</translation>
    </message>
    <message>
        <source>These rows are hidden, and were read too: %1.</source>
        <translation>Estas filas están ocultas y también se han leído: %1.</translation>
    </message>
    <message>
        <source>These columns are hidden, and were read too: %1.</source>
        <translation>Estas columnas están ocultas y también se han leído: %1.</translation>
    </message>
    <message>
        <source>These rows have cells that are struck out, and were read too: %1.</source>
        <translation>Estas filas tienen celdas tachadas y también se han leído: %1.</translation>
    </message>
    <message>
        <source>Categories by team</source>
        <translation>Categorías por equipo</translation>
    </message>
    <message>
        <source>How many players of each kind a team has. A bold figure is above or below an even share.</source>
        <translation>Cuántos jugadores de cada tipo tiene un equipo. Una cifra en negrita está por encima o por debajo de un reparto parejo.</translation>
    </message>
    <message>
        <source>No team has players of different strength.</source>
        <translation>Ningún equipo tiene jugadores de distinto nivel.</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>PDF, a page for each team</source>
        <translation>PDF, una página por equipo</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>CSV with commas</source>
        <translation>CSV con comas</translation>
    </message>
    <message>
        <source>CSV with semicolons</source>
        <translation>CSV con punto y coma</translation>
    </message>
    <message>
        <source>The run was stopped early or built on other teams, so these settings may give different ones.</source>
        <translation>La búsqueda se detuvo antes de tiempo o partió de otros equipos, así que estos ajustes pueden dar equipos distintos.</translation>
    </message>
    <message>
        <source>The same roster, rules and settings give the same teams again.</source>
        <translation>La misma lista, con las mismas reglas y ajustes, vuelve a dar los mismos equipos.</translation>
    </message>
    <message>
        <source>Organiser’s report, %1. Do not hand it to players or families.</source>
        <translation>Informe del organizador, %1. No lo entregues a jugadores ni familias.</translation>
    </message>
    <message>
        <source>Convolution (GCN)</source>
        <translation>Convolución (GCN)</translation>
    </message>
    <message>
        <source>Attention (GAT)</source>
        <translation>Atención (GAT)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>L2 norm</source>
        <translation>Norma L2</translation>
    </message>
    <message>
        <source>Weighted L2 norm</source>
        <translation>Norma L2 ponderada</translation>
    </message>
    <message>
        <source>PCA</source>
        <translation>PCA</translation>
    </message>
    <message>
        <source>Autoencoder</source>
        <translation>Autocodificador</translation>
    </message>
    <message>
        <source>Weighted mean</source>
        <translation>Media ponderada</translation>
    </message>
    <message>
        <source>All equal</source>
        <translation>Todos iguales</translation>
    </message>
    <message>
        <source>No ratings</source>
        <translation>Sin valoraciones</translation>
    </message>
    <message>
        <source>All players count as equally strong. Add a skill on the Players page to even out the teams.</source>
        <translation>Todos los jugadores cuentan con el mismo nivel. Añade una habilidad en la página Jugadores para igualar los equipos.</translation>
    </message>
    <message>
        <source>%1 needs a value, but %2 follows. If that is the value, write %1=%2</source>
        <translation>%1 necesita un valor, pero le sigue %2. Si ese es el valor, escribe %1=%2</translation>
    </message>
    <message>
        <source>Looking for options…</source>
        <translation>Buscando opciones…</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Estadísticas</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Pruebas</translation>
    </message>
    <message>
        <source>Likely jobs</source>
        <translation>Funciones probables</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>Preguntas</translation>
    </message>
    <message>
        <source>This needs --divide, which names the column of divisions.</source>
        <translation>Esto necesita --divide, que indica la columna de las divisiones.</translation>
    </message>
    <message>
        <source>There is no division “%1”. The divisions are: %2</source>
        <translation>No existe la división “%1”. Las divisiones son: %2</translation>
    </message>
    <message>
        <source>Games</source>
        <translation>Partidos</translation>
    </message>
    <message>
        <source>Give or take</source>
        <translation>Margen</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>Escrita</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Cambio</translation>
    </message>
    <message numerus="yes">
        <source>%Ln result(s).</source>
        <translation>
            <numerusform>%Ln resultado.</numerusform>
            <numerusform>%Ln resultados.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is a project, which has its own roster. Leave out --roster.</source>
        <translation>%1 es un proyecto, que tiene su propia lista. Omite --roster.</translation>
    </message>
    <message>
        <source>The options for reading a file apply to the roster, so they need --roster.</source>
        <translation>Las opciones para leer un archivo se aplican a la lista, así que necesitan --roster.</translation>
    </message>
    <message>
        <source>%1 has no results.</source>
        <translation>%1 no tiene resultados.</translation>
    </message>
    <message>
        <source>%1 (as now)</source>
        <translation>%1 (como ahora)</translation>
    </message>
    <message>
        <source>Cannot make their time</source>
        <translation>No pueden en su horario</translation>
    </message>
    <message>
        <source>Concerns</source>
        <translation>Avisos</translation>
    </message>
    <message>
        <source>Planning; Ctrl+C keeps the best so far</source>
        <translation>Planificando; Ctrl+C conserva lo mejor hasta ahora</translation>
    </message>
    <message>
        <source>--rounds is needed: the number of rounds to plan.</source>
        <translation>Falta --rounds: el número de rondas que planificar.</translation>
    </message>
    <message>
        <source>Stopped early. This is the best plan until then.</source>
        <translation>Se detuvo antes de tiempo. Este es el mejor plan hasta entonces.</translation>
    </message>
    <message>
        <source>--divide forms each on its own.</source>
        <translation>--divide forma cada una por separado.</translation>
    </message>
    <message>
        <source>--bench needs --sizes, which says how many play.</source>
        <translation>--bench necesita --sizes, que indica cuántos juegan.</translation>
    </message>
    <message>
        <source>--most-moves needs --keep, which names the earlier teams.</source>
        <translation>--most-moves necesita --keep, que indica los equipos anteriores.</translation>
    </message>
    <message>
        <source>A roster (CSV, TSV, XLSX, XLS, ODS) or an .evensides project.</source>
        <translation>Una lista (CSV, TSV, XLSX, XLS, ODS) o un proyecto .evensides.</translation>
    </message>
    <message>
        <source>Use the Hybrid method</source>
        <translation>Usar el método Híbrido</translation>
    </message>
    <message numerus="yes">
        <source>%n more cannot make their time</source>
        <translation>
            <numerusform>%Ln más no puede en su horario</numerusform>
            <numerusform>%Ln más no pueden en su horario</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more can make their time</source>
        <translation>
            <numerusform>%Ln más puede en su horario</numerusform>
            <numerusform>%Ln más pueden en su horario</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n get(s) a lower choice</source>
        <translation>
            <numerusform>%Ln recibe una opción peor</numerusform>
            <numerusform>%Ln reciben una opción peor</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n get(s) a higher choice</source>
        <translation>
            <numerusform>%Ln recibe una opción mejor</numerusform>
            <numerusform>%Ln reciben una opción mejor</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more out of their first position</source>
        <translation>
            <numerusform>%Ln más fuera de su primera posición</numerusform>
            <numerusform>%Ln más fuera de su primera posición</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more in their first position</source>
        <translation>
            <numerusform>%Ln más en su primera posición</numerusform>
            <numerusform>%Ln más en su primera posición</numerusform>
        </translation>
    </message>
    <message>
        <source>Scatters “%1”</source>
        <translation>Dispersa “%1”</translation>
    </message>
    <message>
        <source>Gathers “%1”</source>
        <translation>Agrupa “%1”</translation>
    </message>
    <message>
        <source>%1 is a team of one.</source>
        <translation>%1 está en un equipo de una sola persona.</translation>
    </message>
    <message>
        <source>%1 are each a team of one.</source>
        <translation>%1 están en equipos de una sola persona.</translation>
    </message>
    <message numerus="yes">
        <source>Form %n team(s)</source>
        <translation>
            <numerusform>Formar %Ln equipo</numerusform>
            <numerusform>Formar %Ln equipos</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is uneven: the teams have from %2 to %3 players with “%4”.</source>
        <translation>%1 está desigual: los equipos tienen de %2 a %3 jugadores con “%4”.</translation>
    </message>
    <message>
        <source>Make an even mix a rule</source>
        <translation>Exigir una mezcla uniforme</translation>
    </message>
    <message>
        <source>Mix evenly</source>
        <translation>Mezclar por igual</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 en %2</translation>
    </message>
    <message>
        <source>Some of the strongest players are stacked: %1.</source>
        <translation>Algunos de los más fuertes están juntos: %1.</translation>
    </message>
    <message>
        <source>Keep the strongest apart</source>
        <translation>Separar a los más fuertes</translation>
    </message>
    <message>
        <source>%1 has the strongest player, %2, as well as an extra player and the highest average.</source>
        <translation>%1 tiene al jugador más fuerte, %2, además de un jugador de más y el promedio más alto.</translation>
    </message>
    <message>
        <source>Level the totals</source>
        <translation>Igualar totales</translation>
    </message>
    <message>
        <source>Give friends less weight</source>
        <translation>Dar menos peso a los amigos</translation>
    </message>
    <message>
        <source>Give wishes less weight</source>
        <translation>Dar menos peso a las preferencias</translation>
    </message>
    <message>
        <source>%1 averages %2, far from its aim of %3.</source>
        <translation>%1 promedia %2, lejos de su meta de %3.</translation>
    </message>
    <message>
        <source>%1 averages %2, far from the roster&apos;s %3.</source>
        <translation>%1 promedia %2, lejos del %3 de la lista.</translation>
    </message>
    <message>
        <source>Form the teams again</source>
        <translation>Formar los equipos de nuevo</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) got none of their requests: %1.</source>
        <translation>
            <numerusform>%Ln jugador no obtuvo ninguna de sus peticiones: %1.</numerusform>
            <numerusform>%Ln jugadores no obtuvieron ninguna de sus peticiones: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give friends more weight</source>
        <translation>Dar más peso a los amigos</translation>
    </message>
    <message>
        <source>Put with %1</source>
        <translation>Poner con %1</translation>
    </message>
    <message>
        <source>%1 got none of their requests (%2).</source>
        <translation>%1 no obtuvo ninguna de sus peticiones (%2).</translation>
    </message>
    <message>
        <source>Players with friction share a team: %1.</source>
        <translation>Hay jugadores con roces en un mismo equipo: %1.</translation>
    </message>
    <message>
        <source>Keep them apart</source>
        <translation>Separarlos</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) in requests matched no player, and did not count: %1.</source>
        <translation>
            <numerusform>%Ln nombre de las peticiones no coincidió con ningún jugador y no contó: %1.</numerusform>
            <numerusform>%Ln nombres de las peticiones no coincidieron con ningún jugador y no contaron: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Review names</source>
        <translation>Revisar nombres</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 pidió a %2</translation>
    </message>
    <message numerus="yes">
        <source>%n request(s) are for a player of another division, and do not count: %1.</source>
        <translation>
            <numerusform>%Ln petición es de ir con un jugador de otra división y no cuenta: %1.</numerusform>
            <numerusform>%Ln peticiones son de ir con un jugador de otra división y no cuentan: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (aim: %2)</source>
        <translation>%1 (meta: %2)</translation>
    </message>
    <message>
        <source>%1 rating points</source>
        <extracomment>A gap before and after a move, with its unit.</extracomment>
        <translation>%1 puntos de valoración</translation>
    </message>
    <message>
        <source>Gap to the aims</source>
        <translation>Brecha con las metas</translation>
    </message>
    <message>
        <source>Aim gap %1</source>
        <translation>Brecha con la meta %1</translation>
    </message>
    <message>
        <source>Average gap %1</source>
        <translation>Brecha de promedios %1</translation>
    </message>
    <message>
        <source>Skill gap %1</source>
        <translation>Brecha de habilidad %1</translation>
    </message>
    <message>
        <source>Spread gap</source>
        <translation>Brecha de dispersión</translation>
    </message>
    <message>
        <source>Spread gap %1</source>
        <translation>Brecha de dispersión %1</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) change team</source>
        <translation>
            <numerusform>%Ln jugador cambia de equipo</numerusform>
            <numerusform>%Ln jugadores cambian de equipo</numerusform>
        </translation>
    </message>
    <message>
        <source>Gain: %1. Cost: %2.</source>
        <translation>Ventaja: %1. Coste: %2.</translation>
    </message>
    <message>
        <source>Let the times be chosen</source>
        <translation>Dejar que se elijan los horarios</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) cannot make their team’s time: %1.</source>
        <translation>
            <numerusform>%Ln jugador no puede en el horario de su equipo: %1.</numerusform>
            <numerusform>%Ln jugadores no pueden en el horario de su equipo: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give wishes more weight</source>
        <translation>Dar más peso a las preferencias</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) got none of the teams that they wished for: %1.</source>
        <translation>
            <numerusform>%Ln jugador no obtuvo ninguno de los equipos que prefería: %1.</numerusform>
            <numerusform>%Ln jugadores no obtuvieron ninguno de los equipos que preferían: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation>%1 como %2</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) are not in their first position: %1.</source>
        <translation>
            <numerusform>%Ln jugador no está en su primera posición: %1.</numerusform>
            <numerusform>%Ln jugadores no están en su primera posición: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Separate divisions</source>
        <translation>Divisiones separadas</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) have nobody with the same %1 on their team: %2.</source>
        <translation>
            <numerusform>%Ln jugador no tiene en su equipo a nadie con el mismo valor de %1: %2.</numerusform>
            <numerusform>%Ln jugadores no tienen en su equipo a nadie con el mismo valor de %1: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave nobody alone</source>
        <translation>No dejar a nadie solo</translation>
    </message>
    <message>
        <source>Proved best: no teams score better under these rules, locks and settings.</source>
        <translation>Óptimo demostrado: no hay equipos con mejor puntuación con estas reglas, jugadores fijados y ajustes.</translation>
    </message>
    <message>
        <source>Not proved best, but no teams score more than %1% better.</source>
        <translation>Óptimo sin demostrar, pero ningún reparto puntúa más de un %1% mejor.</translation>
    </message>
    <message>
        <source>Not proved best: better teams have not been ruled out.</source>
        <translation>Óptimo sin demostrar: no se descarta que haya equipos mejores.</translation>
    </message>
    <message>
        <source>In a typical skill, the best and the worst team are %1 rating points apart; a snake draft leaves %2.</source>
        <translation>En una habilidad típica, entre el mejor y el peor equipo hay %1 puntos de valoración; el zigzag deja %2.</translation>
    </message>
    <message>
        <source>The best and the worst team are %1 rating points apart; a snake draft leaves %2.</source>
        <translation>Entre el mejor y el peor equipo hay %1 puntos de valoración; el zigzag deja %2.</translation>
    </message>
    <message>
        <source>No teams of these sizes can grant more requests than these do.</source>
        <translation>Con estos tamaños, ningún reparto puede conceder más peticiones que este.</translation>
    </message>
    <message numerus="yes">
        <source>No teams of these sizes can grant more than %1 of the %n request(s).</source>
        <translation>
            <numerusform>Con estos tamaños, ningún reparto puede conceder más de %1 de %Ln petición.</numerusform>
            <numerusform>Con estos tamaños, ningún reparto puede conceder más de %1 de %Ln peticiones.</numerusform>
        </translation>
    </message>
    <message>
        <source>Alpha makes no difference: a snake draft pays no heed to it.</source>
        <translation>Alfa no influye: el zigzag no lo tiene en cuenta.</translation>
    </message>
    <message>
        <source>Alpha makes no difference: of two teams, the best and the worst are also the typical ones.</source>
        <translation>Alfa no influye: con dos equipos, el mejor y el peor son también los típicos.</translation>
    </message>
    <message>
        <source>Alpha makes no difference: every skill is as level as these ratings allow.</source>
        <translation>Alfa no influye: cada habilidad está tan igualada como permiten estas valoraciones.</translation>
    </message>
    <message>
        <source>Alpha makes no difference: any other teams are proved to lose more than they gain.</source>
        <translation>Alfa no influye: está demostrado que cualquier otro reparto pierde más de lo que gana.</translation>
    </message>
    <message>
        <source>Alpha makes no difference: every other split that was tried lost more than it gained.</source>
        <translation>Alfa no influye: todos los demás repartos probados perdían más de lo que ganaban.</translation>
    </message>
    <message>
        <source>These methods arrive at the same teams.</source>
        <translation>Estos métodos llegan a los mismos equipos.</translation>
    </message>
    <message>
        <source>The dial makes no difference: nobody has asked for anyone.</source>
        <translation>El control no influye: nadie ha pedido a nadie.</translation>
    </message>
    <message>
        <source>The dial makes no difference: every request is granted already.</source>
        <translation>El control no influye: ya se conceden todas las peticiones.</translation>
    </message>
    <message>
        <source>The same teams are proved best at each of these values.</source>
        <translation>Los mismos equipos son el óptimo demostrado con cada uno de estos valores.</translation>
    </message>
    <message>
        <source>The same teams were the best found at each of these values.</source>
        <translation>Los mismos equipos fueron los mejores encontrados con cada uno de estos valores.</translation>
    </message>
    <message>
        <source>Even sides</source>
        <translation>Equipos parejos</translation>
    </message>
    <message>
        <source>Ranked sides</source>
        <translation>Equipos por nivel</translation>
    </message>
    <message>
        <source>Partly graded</source>
        <translation>Algo escalonados</translation>
    </message>
    <message>
        <source>Wrong team sizes</source>
        <translation>Tamaños incorrectos</translation>
    </message>
    <message>
        <source>Same as %1</source>
        <translation>Igual que %1</translation>
    </message>
    <message>
        <source>Beaten by your teams</source>
        <translation>Superada por tus equipos</translation>
    </message>
    <message>
        <source>Beaten by %1</source>
        <translation>Superada por %1</translation>
    </message>
    <message>
        <source>Present teams</source>
        <translation>Equipos actuales</translation>
    </message>
    <message>
        <source>The team furthest above its aim minus the one furthest below, in a typical skill, in rating points.</source>
        <translation>El equipo más por encima de su meta menos el más por debajo, en una habilidad típica, en puntos de valoración.</translation>
    </message>
    <message>
        <source>Best team minus worst in a typical skill, in rating points.</source>
        <translation>El mejor equipo menos el peor en una habilidad típica, en puntos de valoración.</translation>
    </message>
    <message>
        <source>The widest spread of strength in a team minus the narrowest, in rating points.</source>
        <translation>La mayor dispersión de nivel en un equipo menos la menor, en puntos de valoración.</translation>
    </message>
    <message>
        <source>How far a typical team is from its aim in a skill, in rating points.</source>
        <translation>Cuánto se aleja de su meta un equipo típico en una habilidad, en puntos de valoración.</translation>
    </message>
    <message>
        <source>How far a typical team is from the average in a skill, in rating points.</source>
        <translation>Cuánto se aleja del promedio un equipo típico en una habilidad, en puntos de valoración.</translation>
    </message>
    <message>
        <source>Standardised skill gap</source>
        <translation>Brecha de habilidad estandarizada</translation>
    </message>
    <message>
        <source>Standardised spread gap</source>
        <translation>Brecha de dispersión estandarizada</translation>
    </message>
    <message>
        <source>The spread gap over the standard deviation of all players.</source>
        <translation>La brecha de dispersión dividida por la desviación estándar de todos los jugadores.</translation>
    </message>
    <message>
        <source>Standardised distance</source>
        <translation>Distancia estandarizada</translation>
    </message>
    <message>
        <source>The typical distance, in standard deviations.</source>
        <translation>La distancia típica, en desviaciones estándar.</translation>
    </message>
    <message>
        <source>Exact gap in averages</source>
        <translation>Brecha exacta de promedios</translation>
    </message>
    <message>
        <source>Best team minus worst, in rating points.</source>
        <translation>El mejor equipo menos el peor, en puntos de valoración.</translation>
    </message>
    <message>
        <source>Standardised gap in %1</source>
        <translation>Brecha estandarizada en %1</translation>
    </message>
    <message>
        <source>Standardised gap in the other skills</source>
        <translation>Brecha estandarizada en las demás habilidades</translation>
    </message>
    <message>
        <source>Cannot come</source>
        <translation>No pueden venir</translation>
    </message>
    <message>
        <source>Players who cannot make their team’s time.</source>
        <translation>Jugadores que no pueden en el horario de su equipo.</translation>
    </message>
    <message>
        <source>First choices</source>
        <translation>Primeras opciones</translation>
    </message>
    <message>
        <source>Players who are on the team that they wished for first.</source>
        <translation>Jugadores que están en el equipo que eligieron en primer lugar.</translation>
    </message>
    <message>
        <source>Best of both</source>
        <translation>Lo mejor de ambos</translation>
    </message>
    <message>
        <source>Closest games</source>
        <translation>Partidos más reñidos</translation>
    </message>
    <message>
        <source>Fairness first</source>
        <translation>Equilibrio primero</translation>
    </message>
    <message>
        <source>A bit of both</source>
        <translation>Un poco de cada</translation>
    </message>
    <message>
        <source>Friends first</source>
        <translation>Amigos primero</translation>
    </message>
    <message>
        <source>Most friends</source>
        <translation>Más amigos</translation>
    </message>
    <message>
        <source>Another mix</source>
        <translation>Otra mezcla</translation>
    </message>
    <message>
        <source>A third mix</source>
        <translation>Una tercera mezcla</translation>
    </message>
    <message>
        <source>Graded</source>
        <translation>Escalonado</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Opción</translation>
    </message>
    <message>
        <source>Options trade evenness against friends, so they need ratings and requests.</source>
        <translation>Las opciones sopesan equilibrio y amigos, así que necesitan valoraciones y peticiones.</translation>
    </message>
    <message>
        <source>Guest of %1</source>
        <translation>Invitado de %1</translation>
    </message>
    <message>
        <source>Guest %1 of %2</source>
        <translation>Invitado %1 de %2</translation>
    </message>
    <message>
        <source>The text is longer than %L1 characters. Copy only this week&apos;s list.</source>
        <translation>El texto tiene más de %L1 caracteres. Copia solo la lista de esta semana.</translation>
    </message>
    <message>
        <source>Cannot make their team’s time</source>
        <translation>No pueden en el horario de su equipo</translation>
    </message>
    <message>
        <source>Bench</source>
        <translation>Banquillo</translation>
    </message>
    <message>
        <source>Team time</source>
        <translation>Horario del equipo</translation>
    </message>
    <message>
        <source>Position given</source>
        <translation>Posición asignada</translation>
    </message>
    <message>
        <source>Wish granted</source>
        <translation>Preferencia concedida</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
    </message>
    <message>
        <source>Division</source>
        <translation>División</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>Ronda</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>By round</source>
        <translation>Por ronda</translation>
    </message>
    <message>
        <source>By player</source>
        <translation>Por jugador</translation>
    </message>
    <message>
        <source>%1 Taken for now: %2.</source>
        <translation>%1 Por ahora se supone: %2.</translation>
    </message>
    <message>
        <source>They play</source>
        <translation>Juegan</translation>
    </message>
    <message>
        <source>They sit out</source>
        <translation>No juegan</translation>
    </message>
    <message>
        <source>Only %1 sits out</source>
        <translation>Solo %1 no juega</translation>
    </message>
    <message>
        <source>Only %1 plays</source>
        <translation>Solo %1 juega</translation>
    </message>
    <message>
        <source>Do those with %1 in “%2” play?</source>
        <translation>¿Juegan los que tienen %1 en “%2”?</translation>
    </message>
    <message>
        <source>What does “%1”, with %2, say?</source>
        <translation>¿Qué indica “%1”, con %2?</translation>
    </message>
    <message>
        <source>Nothing that counts</source>
        <translation>Nada que cuente</translation>
    </message>
    <message>
        <source>Who plays today</source>
        <translation>Quién juega hoy</translation>
    </message>
    <message>
        <source>A skill</source>
        <translation>Una habilidad</translation>
    </message>
    <message>
        <source>Players to avoid</source>
        <translation>Jugadores a evitar</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Ninguna de las dos</translation>
    </message>
    <message>
        <source>Cells of %1 point at other players (%2): are these requests, or players to avoid?</source>
        <translation>Las celdas de %1 señalan a otros jugadores (%2): ¿son peticiones o jugadores a evitar?</translation>
    </message>
    <message>
        <source>Players who have the same entry in “%1” are linked to each other.</source>
        <translation>Los jugadores con el mismo valor en “%1” quedan vinculados entre sí.</translation>
    </message>
    <message>
        <source>“%1” names no player, and is not read as requests.</source>
        <translation>“%1” no nombra a ningún jugador y no se lee como peticiones.</translation>
    </message>
    <message>
        <source>Count it</source>
        <translation>Contarla</translation>
    </message>
    <message>
        <source>Count them all</source>
        <translation>Contarlas todas</translation>
    </message>
    <message>
        <source>Do not count it</source>
        <translation>No contarla</translation>
    </message>
    <message>
        <source>Count none</source>
        <translation>No contar ninguna</translation>
    </message>
    <message>
        <source>All but %1</source>
        <translation>Todas menos %1</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Solo %1</translation>
    </message>
    <message>
        <source>Should %1, with values such as %2, count as a skill?</source>
        <translation>¿Debe contar %1, con valores como %2, como habilidad?</translation>
    </message>
    <message>
        <source>Should %1, with values such as %2, count as skills?</source>
        <translation>¿Deben contar %1, con valores como %2, como habilidades?</translation>
    </message>
    <message>
        <source>“%1” divides the tiers of “%2”, and only the tiers are counted.</source>
        <translation>“%1” subdivide los rangos de “%2”, y solo cuentan los rangos.</translation>
    </message>
    <message>
        <source>“%1” is %2 for everyone, and is not counted as a skill.</source>
        <translation>“%1” es %2 para todos y no cuenta como habilidad.</translation>
    </message>
    <message>
        <source>It is no rating</source>
        <translation>No es una valoración</translation>
    </message>
    <message>
        <source>Does “%1” rate the players, from %2 up to %3?</source>
        <translation>¿Valora “%1” a los jugadores, de %2 hasta %3?</translation>
    </message>
    <message>
        <source>The other way round</source>
        <translation>Al revés</translation>
    </message>
    <message>
        <source>“%1” sums up other columns, and is counted because some players have nothing else.</source>
        <translation>“%1” resume otras columnas, y cuenta porque algunos jugadores no tienen nada más.</translation>
    </message>
    <message>
        <source>Count it once</source>
        <translation>Contarla una vez</translation>
    </message>
    <message>
        <source>Count both</source>
        <translation>Contar ambas</translation>
    </message>
    <message>
        <source>“%1” (%2) follows from “%3”: is it the same measure?</source>
        <translation>“%1” (%2) se deduce de “%3”: ¿es la misma medida?</translation>
    </message>
    <message>
        <source>These teams have players from more than one section, and each is read as one team: %1. If they are several, give them different names.</source>
        <translation>Estos equipos tienen jugadores de más de una sección, y cada uno se lee como un solo equipo: %1. Si son varios, dales nombres distintos.</translation>
    </message>
    <message>
        <source>These teams are in more than one section, and are read as a team for each: %1.</source>
        <translation>Estos equipos están en más de una sección, y se leen como un equipo en cada una: %1.</translation>
    </message>
    <message>
        <source>Which number is “%1” in “%2”?</source>
        <translation>¿Qué número es “%1” en “%2”?</translation>
    </message>
    <message>
        <source>The matrix names no players, so it was read in the roster&apos;s order.</source>
        <translation>La matriz no nombra a ningún jugador, así que se leyó en el orden de la lista.</translation>
    </message>
    <message>
        <source>The rows have no names, so they were read in the order of the columns.</source>
        <translation>Las filas no tienen nombres, así que se leyeron en el orden de las columnas.</translation>
    </message>
    <message>
        <source>A pair is linked only where one of these columns is not 0: %1.</source>
        <translation>Una pareja solo se vincula si alguna de estas columnas no es 0: %1.</translation>
    </message>
    <message>
        <source>Lower is better</source>
        <translation>Menos es mejor</translation>
    </message>
    <message>
        <source>Higher is better</source>
        <translation>Más es mejor</translation>
    </message>
    <message>
        <source>In “%1”, which is better: “%2” or “%3”?</source>
        <translation>En “%1”, ¿qué es mejor: “%2” o “%3”?</translation>
    </message>
    <message>
        <source>It means no rating</source>
        <translation>Significa sin valoración</translation>
    </message>
    <message>
        <source>Count it as written</source>
        <translation>Contarlo tal cual</translation>
    </message>
    <message>
        <source>In “%1”, does %2 stand for no rating, so far from the others such as %3?</source>
        <translation>En “%1”, ¿significa %2 que no hay valoración, al estar tan lejos de otras como %3?</translation>
    </message>
    <message>
        <source>In “%1”, which rank is higher: “%2” or “%3”?</source>
        <translation>En “%1”, ¿qué rango es más alto: “%2” o “%3”?</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>Por debajo de %1</translation>
    </message>
    <message>
        <source>Above %1</source>
        <translation>Por encima de %1</translation>
    </message>
    <message>
        <source>In “%1”, where does %2 stand among the other ratings?</source>
        <translation>En “%1”, ¿dónde queda %2 entre las demás valoraciones?</translation>
    </message>
    <message>
        <source>Everyone has the same rating in these, so they even out nothing: %1.</source>
        <translation>Todos tienen la misma valoración en estas columnas, así que no equilibran nada: %1.</translation>
    </message>
    <message>
        <source>In “%1”, a handicap with a plus is better than 0.</source>
        <translation>En “%1”, un hándicap con signo más es mejor que 0.</translation>
    </message>
    <message>
        <source>“%1” and “%2” are counted as one height, in inches.</source>
        <translation>“%1” y “%2” cuentan como una sola estatura, en pulgadas.</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Observaciones</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Harsh and kind evaluators were levelled. On average, their marks moved by: %1.</source>
        <translation>Se igualó a los evaluadores duros y generosos. En promedio, sus notas cambiaron en: %1.</translation>
    </message>
    <message>
        <source>For the same players, “%1” gives %2 less than “%3”: level the evaluators?</source>
        <translation>A los mismos jugadores, “%1” les da %2 menos que “%3”: ¿igualar a los evaluadores?</translation>
    </message>
    <message>
        <source>Level them</source>
        <translation>Igualarlos</translation>
    </message>
    <message>
        <source>Take the marks as given</source>
        <translation>Tomar las notas tal cual</translation>
    </message>
    <message>
        <source>These evaluators share no player with the rest, and cannot be levelled with them: %1.</source>
        <translation>Estos evaluadores no tienen ningún jugador en común con los demás y no se pueden igualar con ellos: %1.</translation>
    </message>
    <message>
        <source>There are more than %1 evaluators, so they were not levelled.</source>
        <translation>Hay más de %1 evaluadores, así que no se igualaron.</translation>
    </message>
    <message>
        <source>Both “%1” and “%2” list players: which sheet is the roster?</source>
        <translation>Tanto “%1” como “%2” contienen jugadores: ¿qué hoja es la lista?</translation>
    </message>
    <message>
        <source>“%1” is in rows %2: what do rows with the same name mean?</source>
        <translation>“%1” está en las filas %2: ¿qué significan las filas con el mismo nombre?</translation>
    </message>
    <message>
        <source>One player: add them up</source>
        <translation>Un jugador: sumarlas</translation>
    </message>
    <message>
        <source>One player: take the last row</source>
        <translation>Un jugador: tomar la última fila</translation>
    </message>
    <message>
        <source>One player: take the average</source>
        <translation>Un jugador: tomar el promedio</translation>
    </message>
    <message>
        <source>Different players</source>
        <translation>Jugadores distintos</translation>
    </message>
    <message>
        <source>Does “%1” (%2) name evaluators, who may be harsh or kind?</source>
        <translation>¿Nombra “%1” (%2) a evaluadores, que pueden ser duros o generosos?</translation>
    </message>
    <message>
        <source>These players have several rows, of which the last counts: %1.</source>
        <translation>Estos jugadores tienen varias filas, de las que cuenta la última: %1.</translation>
    </message>
    <message>
        <source>These players have several rows, which were added up: %1.</source>
        <translation>Estos jugadores tienen varias filas, que se sumaron: %1.</translation>
    </message>
    <message>
        <source>These players have several rows, which were averaged: %1.</source>
        <translation>Estos jugadores tienen varias filas, que se promediaron: %1.</translation>
    </message>
    <message>
        <source>“%1” heads more than one list, and each is a team of its own.</source>
        <translation>“%1” encabeza más de una lista, y cada una es un equipo aparte.</translation>
    </message>
    <message>
        <source>The project&apos;s copy of “%1” is damaged. Import the file again.</source>
        <translation>La copia de “%1” del proyecto está dañada. Importa el archivo de nuevo.</translation>
    </message>
    <message>
        <source>Nickname</source>
        <translation>Apodo</translation>
    </message>
    <message>
        <source>The score is missing.</source>
        <translation>Falta el marcador.</translation>
    </message>
    <message>
        <source>“%1” is not a pair of scores, such as 3-2.</source>
        <translation>“%1” no es un marcador de dos números, como 3-2.</translation>
    </message>
    <message>
        <source>“%1” names neither side, nor a draw.</source>
        <translation>“%1” no indica ninguno de los dos equipos ni un empate.</translation>
    </message>
    <message>
        <source>The winner is not the side with the higher score.</source>
        <translation>El ganador no es el equipo con más puntos.</translation>
    </message>
    <message>
        <source>The players are missing.</source>
        <translation>Faltan los jugadores.</translation>
    </message>
    <message>
        <source>The columns “%1” and “%2” seem to hold the same thing. Rename or remove one.</source>
        <translation>Las columnas “%1” y “%2” parecen contener lo mismo. Renombra o quita una.</translation>
    </message>
    <message>
        <source>A game has two sides, and it is not clear where the column “%1” belongs. Use titles such as “Team A player 1”.</source>
        <translation>Un partido tiene dos equipos, y no está claro a cuál pertenece la columna “%1”. Usa títulos como “Equipo A jugador 1”.</translation>
    </message>
    <message>
        <source>The column “%1” does not hold full dates, so the games count in the order of the rows.</source>
        <translation>La columna “%1” no contiene fechas completas, así que los partidos cuentan en el orden de las filas.</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>“%1” no es una fecha.</translation>
    </message>
    <message>
        <source>The dates were read with the month before the day.</source>
        <translation>Las fechas se leyeron con el mes antes del día.</translation>
    </message>
    <message>
        <source>The dates were read with the day before the month.</source>
        <translation>Las fechas se leyeron con el día antes del mes.</translation>
    </message>
    <message>
        <source>It has more than %L1 players, or %L2 names in all.</source>
        <translation>Tiene más de %L1 jugadores, o de %L2 nombres en total.</translation>
    </message>
    <message>
        <source>“%1” as %2</source>
        <translation>“%1” como %2</translation>
    </message>
    <message>
        <source>%1 (row %2)</source>
        <translation>%1 (fila %2)</translation>
    </message>
    <message>
        <source>None of its names is in the roster: %1</source>
        <translation>Ninguno de sus nombres está en la lista: %1</translation>
    </message>
    <message>
        <source>In the results, these names were read as players: %1</source>
        <translation>En los resultados, estos nombres se leyeron como jugadores: %1</translation>
    </message>
    <message>
        <source>It is not clear who these are, so they count as guests. Write their names as the roster does: %1</source>
        <translation>No está claro quiénes son, así que cuentan como invitados. Escribe sus nombres como en la lista: %1</translation>
    </message>
    <message>
        <source>These are not in the roster, and count as guests: %1</source>
        <translation>No están en la lista y cuentan como invitados: %1</translation>
    </message>
    <message>
        <source>“%1” is in this game twice. Give each player a name of their own.</source>
        <translation>“%1” aparece dos veces en este partido. Da a cada jugador un nombre distinto.</translation>
    </message>
    <message>
        <source>“%1” is not a score.</source>
        <translation>“%1” no es un marcador.</translation>
    </message>
    <message>
        <source>Row %1, column “%2”: %3</source>
        <translation>Fila %1, columna “%2”: %3</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Fila %1: %2</translation>
    </message>
    <message>
        <source>“%1” may be a side or a result. Write won, lost or draw.</source>
        <translation>“%1” puede ser un equipo o un resultado. Escribe victoria, derrota o empate.</translation>
    </message>
    <message>
        <source>“%1” is not won, lost or draw.</source>
        <translation>“%1” no es victoria, derrota ni empate.</translation>
    </message>
    <message>
        <source>The side is missing.</source>
        <translation>Falta el equipo.</translation>
    </message>
    <message>
        <source>This is a third side in the game that starts in row %1. A game has two sides, and needs a number of its own.</source>
        <translation>Este es un tercer equipo en el partido que empieza en la fila %1. Un partido tiene dos equipos y necesita su propio número.</translation>
    </message>
    <message>
        <source>It differs from that of the team-mate in row %1. Give each player the side&apos;s result.</source>
        <translation>No coincide con el del compañero de la fila %1. Pon a cada jugador el resultado de su equipo.</translation>
    </message>
    <message>
        <source>The game that starts here has only one side.</source>
        <translation>El partido que empieza aquí solo tiene un equipo.</translation>
    </message>
    <message>
        <source>Both sides of the game that starts here have won, or both have lost.</source>
        <translation>En el partido que empieza aquí, ambos equipos ganaron o ambos perdieron.</translation>
    </message>
    <message>
        <source>It does not say which game this is.</source>
        <translation>No indica de qué partido se trata.</translation>
    </message>
    <message>
        <source>The player is missing.</source>
        <translation>Falta el jugador.</translation>
    </message>
    <message>
        <source>It has more than %L1 rows. Leave out the oldest games.</source>
        <translation>Tiene más de %L1 filas. Omite los partidos más antiguos.</translation>
    </message>
    <message>
        <source>The results were read from the sheet “%1” only.</source>
        <translation>Los resultados se leyeron solo de la hoja “%1”.</translation>
    </message>
    <message>
        <source>Its column titles are not those of results. Use “Date, Team A, Team B, Score A, Score B” with a row for each game, or “Game, Date, Side, Player, Score” with a row for each player in each game.</source>
        <translation>Sus títulos de columna no son de resultados. Usa “Fecha, Equipo A, Equipo B, Puntos A, Puntos B” con una fila por partido, o “Partido, Fecha, Equipo, Jugador, Puntos” con una fila por jugador y partido.</translation>
    </message>
    <message>
        <source>A season can have at most %L1 games. Leave out the oldest.</source>
        <translation>Una temporada puede tener como máximo %L1 partidos. Omite los más antiguos.</translation>
    </message>
    <message>
        <source>It has no game with a result.</source>
        <translation>No tiene ningún partido con resultado.</translation>
    </message>
    <message>
        <source>These columns of the results were not used: %1</source>
        <translation>Estas columnas de los resultados no se usaron: %1</translation>
    </message>
    <message>
        <source>These rows have no result, and were passed over: %1</source>
        <translation>Estas filas no tienen resultado y se omitieron: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln game(s) were there already, and count once.</source>
        <translation>
            <numerusform>%Ln partido ya estaba y cuenta una sola vez.</numerusform>
            <numerusform>%Ln partidos ya estaban y cuentan una sola vez.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every formula gives 0 or nothing, so they may never have been calculated. Open the workbook, recalculate it and save it again.</source>
        <translation>Todas las fórmulas dan 0 o nada, así que quizá nunca se calcularon. Abre el libro, recalcúlalo y guárdalo de nuevo.</translation>
    </message>
    <message>
        <source>These rows have errors such as #N/A, which count as blanks: %1.</source>
        <translation>Estas filas tienen errores como #N/A, que cuentan como celdas en blanco: %1.</translation>
    </message>
    <message>
        <source>It has a password. Open it in a spreadsheet program and save a copy without one.</source>
        <translation>Tiene contraseña. Ábrelo en un programa de hojas de cálculo y guarda una copia sin ella.</translation>
    </message>
    <message>
        <source>An .xls file needs room in the folder %1. %2</source>
        <translation>Un archivo .xls necesita espacio en la carpeta %1. %2</translation>
    </message>
    <message>
        <source>Each %1 has its own teams.</source>
        <translation>Cada valor de %1 tiene sus propios equipos.</translation>
    </message>
    <message>
        <source>Players are on the team that “%1” names.</source>
        <translation>Los jugadores van al equipo que indica “%1”.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has “%2”, which is none of the %n team(s).</source>
        <translation>
            <numerusform>%1 tiene “%2”, que no es el único equipo.</numerusform>
            <numerusform>%1 tiene “%2”, que no es ninguno de los %Ln equipos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has room for only %n player(s).</source>
        <translation>
            <numerusform>En “%1” solo cabe %Ln jugador.</numerusform>
            <numerusform>En “%1” solo caben %Ln jugadores.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody alone</source>
        <translation>Nadie solo</translation>
    </message>
    <message>
        <source>A team has none or at least two of a value.</source>
        <translation>De cada valor, un equipo no tiene ninguno o tiene al menos dos.</translation>
    </message>
    <message>
        <source>Keep together</source>
        <translation>Mantener juntos</translation>
    </message>
    <message>
        <source>Players with the same value, such as a household, share a team.</source>
        <translation>Los jugadores con el mismo valor, como una familia, comparten equipo.</translation>
    </message>
    <message>
        <source>Group alike</source>
        <translation>Agrupar iguales</translation>
    </message>
    <message>
        <source>Players with the same value, such as a school, are gathered where that is fair.</source>
        <translation>Los jugadores con el mismo valor, como un colegio, se agrupan cuando es justo.</translation>
    </message>
    <message>
        <source>Each value has its own teams, sizes and averages.</source>
        <translation>Cada valor tiene sus propios equipos, tamaños y promedios.</translation>
    </message>
    <message>
        <source>Line-up</source>
        <translation>Alineación</translation>
    </message>
    <message>
        <source>Every team can field these positions at once. Earlier positions in a cell are preferred.</source>
        <translation>Cada equipo puede cubrir estas posiciones a la vez. Se prefieren las primeras posiciones de cada celda.</translation>
    </message>
    <message>
        <source>Times they can</source>
        <translation>Cuándo pueden</translation>
    </message>
    <message>
        <source>Each team gets one time that its players can make.</source>
        <translation>Cada equipo recibe un horario en el que sus jugadores pueden.</translation>
    </message>
    <message>
        <source>Times they can’t</source>
        <translation>Cuándo no pueden</translation>
    </message>
    <message>
        <source>Each team gets one time that its players have not ruled out.</source>
        <translation>Cada equipo recibe un horario que sus jugadores no han descartado.</translation>
    </message>
    <message>
        <source>Wishes for a team</source>
        <translation>Preferencias de equipo</translation>
    </message>
    <message>
        <source>Ranked choices of a team, coach or project, by its name.</source>
        <translation>Opciones ordenadas de equipo, entrenador o proyecto, por su nombre.</translation>
    </message>
    <message>
        <source>Fixed team</source>
        <translation>Equipo fijo</translation>
    </message>
    <message>
        <source>The cell names the player’s team.</source>
        <translation>La celda indica el equipo del jugador.</translation>
    </message>
    <message>
        <source>Players with the same %1 are gathered.</source>
        <translation>Se agrupa a los jugadores con el mismo valor de %1.</translation>
    </message>
    <message>
        <source>“%1” has the times that players can make.</source>
        <translation>“%1” tiene los horarios en que los jugadores pueden.</translation>
    </message>
    <message>
        <source>“%1” has wishes for a team.</source>
        <translation>“%1” tiene preferencias de equipo.</translation>
    </message>
    <message>
        <source>“%1” has the times that players cannot make.</source>
        <translation>“%1” tiene los horarios en que los jugadores no pueden.</translation>
    </message>
    <message>
        <source>These wishes name no team, and do not count: %1.</source>
        <translation>Estas preferencias no nombran ningún equipo y no cuentan: %1.</translation>
    </message>
    <message>
        <source>“%1” looks like divisions (%2), but they are mixed in the teams.</source>
        <translation>“%1” parece indicar divisiones (%2), pero están mezcladas en los equipos.</translation>
    </message>
    <message>
        <source>No player’s cell speaks of %1. Is it written differently there?</source>
        <translation>Ninguna celda de los jugadores menciona %1. ¿Está escrito allí de otra forma?</translation>
    </message>
    <message>
        <source>Players with the same %1 share a team.</source>
        <translation>Los jugadores con el mismo valor de %1 comparten equipo.</translation>
    </message>
    <message numerus="yes">
        <source>%1 have “%2”, and no team has more than %n player(s).</source>
        <translation>
            <numerusform>%1 tienen “%2”, y ningún equipo tiene más de %Ln jugador.</numerusform>
            <numerusform>%1 tienen “%2”, y ningún equipo tiene más de %Ln jugadores.</numerusform>
        </translation>
    </message>
    <message>
        <source>The line-up by %1 has no positions yet.</source>
        <translation>La alineación por %1 aún no tiene posiciones.</translation>
    </message>
    <message>
        <source>Each team fields %1.</source>
        <translation>Cada equipo alinea %1.</translation>
    </message>
    <message numerus="yes">
        <source>That takes %1 players, and a team has only %n.</source>
        <translation>
            <numerusform>Eso requiere %1 jugadores, y un equipo solo tiene %Ln.</numerusform>
            <numerusform>Eso requiere %1 jugadores, y un equipo solo tiene %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source> or </source>
        <translation> o </translation>
    </message>
    <message>
        <source>Nobody can play %1.</source>
        <translation>Nadie puede jugar de %1.</translation>
    </message>
    <message numerus="yes">
        <source>Only %1 can play %2, and %n team(s) need %3.</source>
        <translation>
            <numerusform>Para jugar de %2 solo se cuenta con %1, y %Ln equipo necesita %3.</numerusform>
            <numerusform>Para jugar de %2 solo se cuenta con %1, y %Ln equipos necesitan %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody is the only one on their team with %1 %2.</source>
        <translation>Nadie es el único de su equipo con %1 %2.</translation>
    </message>
    <message>
        <source>Only %1 has “%2”.</source>
        <translation>Solo %1 tiene “%2”.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) have nothing under “%1”: %2. Fill it in, or let them sit out.</source>
        <translation>
            <numerusform>%Ln jugador no tiene nada en “%1”: %2. Rellénalo o indica que no juega.</numerusform>
            <numerusform>%Ln jugadores no tienen nada en “%1”: %2. Rellénalo o indica que no juegan.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” has %2 different values, and there can be at most %3 divisions.</source>
        <translation>“%1” tiene %2 valores distintos, y puede haber como máximo %3 divisiones.</translation>
    </message>
    <message>
        <source>There are more team sizes than the divisions can fill.</source>
        <translation>Hay más tamaños de equipo de los que las divisiones pueden llenar.</translation>
    </message>
    <message>
        <source>Averages are equal in each division.</source>
        <translation>Los promedios son iguales en cada división.</translation>
    </message>
    <message>
        <source>Averages within %1 rating points in each division.</source>
        <translation>Los promedios difieren hasta %1 puntos de valoración en cada división.</translation>
    </message>
    <message>
        <source>Averages within %1 rating points.</source>
        <translation>Los promedios difieren hasta %1 puntos de valoración.</translation>
    </message>
    <message>
        <source>Averages graded from %1 to %2, each on its aim.</source>
        <translation>Promedios escalonados de %1 a %2, cada uno en su meta.</translation>
    </message>
    <message>
        <source>Averages graded from %1 to %2, each within %3 rating points of its aim.</source>
        <translation>Promedios escalonados de %1 a %2, cada uno a %3 puntos de valoración o menos de su meta.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n first choice(s).</source>
        <translation>
            <numerusform>%1 de %Ln primera opción.</numerusform>
            <numerusform>%1 de %Ln primeras opciones.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) cannot make their time.</source>
        <translation>
            <numerusform>%Ln jugador no puede en su horario.</numerusform>
            <numerusform>%Ln jugadores no pueden en su horario.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %1 team names for %n team(s).</source>
        <translation>
            <numerusform>Hay %1 nombres de equipo para %Ln equipo.</numerusform>
            <numerusform>Hay %1 nombres de equipo para %Ln equipos.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %1 team times for %n team(s).</source>
        <translation>
            <numerusform>Hay %1 horarios para %Ln equipo.</numerusform>
            <numerusform>Hay %1 horarios para %Ln equipos.</numerusform>
        </translation>
    </message>
    <message>
        <source>A line-up can have at most %1 different positions.</source>
        <translation>Una alineación puede tener como máximo %1 posiciones distintas.</translation>
    </message>
    <message>
        <source>There are more than %1 different times. Is that column one of remarks?</source>
        <translation>Hay más de %1 horarios distintos. ¿Es una columna de observaciones?</translation>
    </message>
    <message>
        <source>“%1” must be from %2 to %3.</source>
        <translation>“%1” debe estar entre %2 y %3.</translation>
    </message>
    <message>
        <source>Nobody who has a team changes it.</source>
        <translation>Nadie que tenga equipo cambia de equipo.</translation>
    </message>
    <message numerus="yes">
        <source>At most %n player(s) change their team.</source>
        <translation>
            <numerusform>Como máximo %Ln jugador cambia de equipo.</numerusform>
            <numerusform>Como máximo %Ln jugadores cambian de equipo.</numerusform>
        </translation>
    </message>
    <message>
        <source>On the bench: %1. No other bench was found to do better.</source>
        <translation>En el banquillo: %1. No se encontró otro banquillo mejor.</translation>
    </message>
    <message>
        <source>Nobody who plays today is in “%1”.</source>
        <translation>Nadie de los que juegan hoy está en “%1”.</translation>
    </message>
    <message>
        <source>Chance of winning: %1 %2%, %3 %4%</source>
        <translation>Probabilidad de ganar: %1 %2%, %3 %4%</translation>
    </message>
    <message>
        <source>A few results say little, so the ratings move slowly at first.</source>
        <translation>Unos pocos resultados dicen poco, así que al principio las valoraciones cambian despacio.</translation>
    </message>
    <message>
        <source>The side that was tipped beforehand won %1 of %2 decided games.</source>
        <translation>El equipo favorito ganó %1 de %2 partidos con ganador.</translation>
    </message>
    <message>
        <source>That is better than a coin would do.</source>
        <translation>Es más de lo que acertaría una moneda.</translation>
    </message>
    <message>
        <source>A coin could do as well: so far, these results are mostly luck.</source>
        <translation>Una moneda podría acertar lo mismo: por ahora, estos resultados son sobre todo suerte.</translation>
    </message>
    <message>
        <source>%1 Team %2</source>
        <extracomment>A division, and the team&apos;s number in it.</extracomment>
        <translation>%1 Equipo %2</translation>
    </message>
    <message numerus="yes">
        <source>The bench has %n player(s).</source>
        <translation>
            <numerusform>En el banquillo hay %Ln jugador.</numerusform>
            <numerusform>En el banquillo hay %Ln jugadores.</numerusform>
        </translation>
    </message>
    <message>
        <source>Limit a player to some teams</source>
        <translation>Limitar un jugador a ciertos equipos</translation>
    </message>
    <message>
        <source>Keep players apart</source>
        <translation>Separar jugadores</translation>
    </message>
    <message>
        <source>Put a player on a team</source>
        <translation>Poner a un jugador en un equipo</translation>
    </message>
    <message>
        <source>Set a number per team</source>
        <translation>Definir una cantidad por equipo</translation>
    </message>
    <message>
        <source>Time limit in seconds</source>
        <translation>Tiempo límite en segundos</translation>
    </message>
    <message>
        <source>Graded teams</source>
        <translation>Equipos escalonados</translation>
    </message>
    <message>
        <source>Team names</source>
        <translation>Nombres de los equipos</translation>
    </message>
    <message>
        <source>Team times</source>
        <translation>Horarios de los equipos</translation>
    </message>
    <message>
        <source>Ratings follow results</source>
        <translation>Las valoraciones siguen a los resultados</translation>
    </message>
    <message>
        <source>Spread a column evenly</source>
        <translation>Repartir una columna por igual</translation>
    </message>
    <message>
        <source>Limit team strength</source>
        <translation>Limitar el nivel del equipo</translation>
    </message>
    <message>
        <source>Keep players together</source>
        <translation>Juntar jugadores</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%Ln más</numerusform>
            <numerusform>%Ln más</numerusform>
        </translation>
    </message>
    <message>
        <source>Round %1</source>
        <translation>Ronda %1</translation>
    </message>
    <message numerus="yes">
        <source>A plan has from 1 to %n round(s).</source>
        <translation>
            <numerusform>Un plan tiene de 1 a %Ln ronda.</numerusform>
            <numerusform>Un plan tiene de 1 a %Ln rondas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rounds can be planned for %n player(s) at most.</source>
        <translation>
            <numerusform>Se pueden planificar rondas para %Ln jugador como máximo.</numerusform>
            <numerusform>Se pueden planificar rondas para %Ln jugadores como máximo.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>For %1 players, %n round(s) at most can be planned at once.</source>
        <translation>
            <numerusform>Para %1 jugadores, se puede planificar como máximo %Ln ronda a la vez.</numerusform>
            <numerusform>Para %1 jugadores, se pueden planificar como máximo %Ln rondas a la vez.</numerusform>
        </translation>
    </message>
    <message>
        <source>A yardstick forms one round at a time. Choose the hybrid method or the paper’s.</source>
        <translation>Un método de referencia forma las rondas de una en una. Elige el método híbrido o el del artículo.</translation>
    </message>
    <message>
        <source>No two players are team-mates twice.</source>
        <translation>Ninguna pareja de compañeros se repite.</translation>
    </message>
    <message numerus="yes">
        <source>%n repeat(s) of a pair.</source>
        <translation>
            <numerusform>%Ln repetición de pareja.</numerusform>
            <numerusform>%Ln repeticiones de pareja.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No two players are team-mates more than %n time(s).</source>
        <translation>
            <numerusform>Ninguna pareja comparte equipo más de %Ln vez.</numerusform>
            <numerusform>Ninguna pareja comparte equipo más de %Ln veces.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Everyone sits out from %1 to %n time(s).</source>
        <translation>
            <numerusform>Todos descansan de %1 a %Ln vez.</numerusform>
            <numerusform>Todos descansan de %1 a %Ln veces.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Everyone sits out %n time(s).</source>
        <translation>
            <numerusform>Todos descansan %Ln vez.</numerusform>
            <numerusform>Todos descansan %Ln veces.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are too many players with wishes for this number of teams.</source>
        <translation>Hay demasiados jugadores con preferencias para este número de equipos.</translation>
    </message>
    <message>
        <source>Every run breaks a rule or is beaten by the present teams.</source>
        <translation>Todas las pruebas incumplen alguna regla o quedan superadas por los equipos actuales.</translation>
    </message>
    <message>
        <source>There is one set of teams, so nothing has to be traded.</source>
        <translation>Hay un solo reparto, así que no hay que ceder nada.</translation>
    </message>
    <message>
        <source>Differently graded teams have different aims, so none beats another.</source>
        <translation>Los equipos con distinto escalonado tienen metas distintas, así que ninguno supera a otro.</translation>
    </message>
    <message>
        <source>No other teams match a filled dot in every figure on its card and do better in one.</source>
        <translation>Ningún otro reparto iguala a un punto relleno en todas las cifras de su tarjeta y lo mejora en alguna.</translation>
    </message>
    <message>
        <source>Skill gap %1. The less colour, the nearer the aim.</source>
        <translation>Brecha de habilidad %1. Cuanto menos color, más cerca de la meta.</translation>
    </message>
    <message>
        <source>Present teams: %1</source>
        <translation>Equipos actuales: %1</translation>
    </message>
    <message>
        <source>Fairness in figures</source>
        <translation>El equilibrio en cifras</translation>
    </message>
    <message>
        <source>For setting these teams beside other rosters or other programs. A coach needs none of it.</source>
        <translation>Para comparar estos equipos con otras listas u otros programas. Un entrenador no necesita nada de esto.</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Meta</translation>
    </message>
    <message>
        <source>The nearer each average is to its aim, the better.</source>
        <translation>Cuanto más cerca de su meta esté cada promedio, mejor.</translation>
    </message>
    <message>
        <source>No installed font has all the characters of these words, so they show as boxes: %1. Install a font for their script, such as Noto Sans CJK for Chinese, Japanese and Korean, and try again.</source>
        <translation>Ninguna fuente instalada tiene todos los caracteres de estas palabras, así que se ven como cuadros: %1. Instala una fuente para su escritura, como Noto Sans CJK para chino, japonés y coreano, y vuelve a intentarlo.</translation>
    </message>
    <message>
        <source>Some characters are missing.</source>
        <translation>Faltan algunos caracteres.</translation>
    </message>
    <message>
        <source>%1
%2: %3
Aim: %4</source>
        <translation>%1
%2: %3
Meta: %4</translation>
    </message>
    <message>
        <source>Figures: team averages from %1 to %2. Colour: distance from the team’s aim.</source>
        <translation>Cifras: promedios de equipo de %1 a %2. Color: distancia a la meta del equipo.</translation>
    </message>
    <message>
        <source>Figures: team averages from %1 to %2. Colour: distance from all players.</source>
        <translation>Cifras: promedios de equipo de %1 a %2. Color: distancia respecto al conjunto.</translation>
    </message>
    <message>
        <source>on aim</source>
        <translation>en la meta</translation>
    </message>
    <message>
        <source>Graded teams step down from the first to the last.</source>
        <translation>Los equipos escalonados bajan de nivel del primero al último.</translation>
    </message>
    <message>
        <source>Measured from the aims, the widest gap is %1, in %2.</source>
        <translation>Respecto a las metas, la mayor brecha es %1, en %2.</translation>
    </message>
    <message>
        <source>%1
Average: %2
Spread: %3</source>
        <translation>%1
Promedio: %2
Dispersión: %3</translation>
    </message>
    <message>
        <source>Spread around the average</source>
        <translation>Dispersión en torno al promedio</translation>
    </message>
    <message>
        <source>The less colour, the nearer the aim. Measured from the aims, the skill gap is %1.</source>
        <translation>Cuanto menos color, más cerca de la meta. Respecto a las metas, la brecha de habilidad es %1.</translation>
    </message>
    <message>
        <source>Aims</source>
        <translation>Metas</translation>
    </message>
    <message>
        <source>Measured from the aims, the gap in team averages is %1.</source>
        <translation>Respecto a las metas, la brecha de promedios es %1.</translation>
    </message>
    <message>
        <source>Each dot is a player. The more graded the teams, the more alike team-mates are, and the lower the bars.</source>
        <translation>Cada punto es un jugador. Cuanto más escalonados los equipos, más se parecen los compañeros y más bajas son las barras.</translation>
    </message>
    <message>
        <source>Each dot is a player. Level bars and equally tall strips mean a similar mix of strong and weak players. The spread gap is %1; a snake draft leaves %2.</source>
        <translation>Cada punto es un jugador. Barras niveladas y franjas de igual altura indican una mezcla parecida de jugadores fuertes y débiles. La brecha de dispersión es %1; el zigzag deja %2.</translation>
    </message>
    <message>
        <source>Wishes granted</source>
        <translation>Preferencias concedidas</translation>
    </message>
    <message>
        <source>Nobody on these teams has wished for a team.</source>
        <translation>Nadie en estos equipos ha indicado preferencias de equipo.</translation>
    </message>
    <message>
        <source>Choice %L1</source>
        <translation>Opción %L1</translation>
    </message>
    <message>
        <source>None of them</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>The team that they got</source>
        <translation>El equipo que les tocó</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln player(s) got their first choice.</source>
        <translation>
            <numerusform>Con su primera opción: %1 de %Ln jugador.</numerusform>
            <numerusform>Con su primera opción: %1 de %Ln jugadores.</numerusform>
        </translation>
    </message>
    <message>
        <source>Everyone got one of their choices.</source>
        <translation>Todos obtuvieron una de sus opciones.</translation>
    </message>
    <message numerus="yes">
        <source>%n got none of theirs.</source>
        <translation>
            <numerusform>%Ln no obtuvo ninguna de las suyas.</numerusform>
            <numerusform>%Ln no obtuvieron ninguna de las suyas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) must change team, so that the sizes and rules hold.</source>
        <translation>
            <numerusform>%Ln jugador debe cambiar de equipo para que se cumplan los tamaños y las reglas.</numerusform>
            <numerusform>%Ln jugadores deben cambiar de equipo para que se cumplan los tamaños y las reglas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Families&apos; sheet</source>
        <translation>Hoja para familias</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>&amp;Título:</translation>
    </message>
    <message>
        <source>Add a technical &amp;appendix</source>
        <translation>Añadir un &amp;anexo técnico</translation>
    </message>
    <message>
        <source>The method, and a statistician&apos;s measures of the teams.</source>
        <translation>El método y las medidas estadísticas de los equipos.</translation>
    </message>
    <message>
        <source>Answer a question</source>
        <translation>Responder a una pregunta</translation>
    </message>
    <message>
        <source>Import results</source>
        <translation>Importar resultados</translation>
    </message>
    <message numerus="yes">
        <source>Added %Ln game(s).</source>
        <translation>
            <numerusform>Se añadió %Ln partido.</numerusform>
            <numerusform>Se añadieron %Ln partidos.</numerusform>
        </translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>Nuevos: %1</translation>
    </message>
    <message>
        <source>New, and taken as average until you rate them: %1</source>
        <translation>Nuevos, y con nivel promedio hasta que los valores: %1</translation>
    </message>
    <message>
        <source>Out: %1</source>
        <translation>No vienen: %1</translation>
    </message>
    <message>
        <source>Reserves and maybes, not ticked: %1</source>
        <translation>Suplentes y dudosos, sin marcar: %1</translation>
    </message>
    <message>
        <source>Lines without a name: %1</source>
        <translation>Líneas sin nombre: %1</translation>
    </message>
    <message>
        <source>The clipboard names no player. Copy the message or the list of who is coming first.</source>
        <translation>El portapapeles no nombra a ningún jugador. Copia primero el mensaje o la lista de quién viene.</translation>
    </message>
    <message>
        <source>Most of these names are not in the roster. To add so many, use File &gt; Update from file.</source>
        <translation>La mayoría de estos nombres no están en la lista. Para añadir tantos, usa Archivo &gt; Actualizar desde archivo.</translation>
    </message>
    <message>
        <source>Paste who is coming</source>
        <translation>Pegar quién viene</translation>
    </message>
    <message numerus="yes">
        <source>%Ln of %L1 players are coming.</source>
        <translation>
            <numerusform>Viene %Ln de %L1 jugadores.</numerusform>
            <numerusform>Vienen %Ln de %L1 jugadores.</numerusform>
        </translation>
    </message>
    <message>
        <source>Is this the list of who is coming?

Then those it names are ticked, and everyone keeps their name and ratings. Pasted into the cells, it replaces what is in them.</source>
        <translation>¿Es esta la lista de quién viene?

En ese caso se marca a los que nombra, y todos conservan su nombre y sus valoraciones. Si se pega en las celdas, reemplaza lo que contienen.</translation>
    </message>
    <message>
        <source>Tick who is coming</source>
        <translation>Marcar quién viene</translation>
    </message>
    <message>
        <source>Paste into the cells</source>
        <translation>Pegar en las celdas</translation>
    </message>
    <message>
        <source>They are in different divisions.</source>
        <translation>Están en divisiones distintas.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %2: team-mates in %n round(s)</source>
        <translation>
            <numerusform>%1 y %2: compañeros en %Ln ronda</numerusform>
            <numerusform>%1 y %2: compañeros en %Ln rondas</numerusform>
        </translation>
    </message>
    <message>
        <source>Who plays with whom</source>
        <translation>Quién juega con quién</translation>
    </message>
    <message>
        <source>Keep some teams, or plan rounds, to see who plays with whom.</source>
        <translation>Conserva unos equipos o planifica rondas para ver quién juega con quién.</translation>
    </message>
    <message>
        <source>%1 of %2 pairs are team-mates in a kept or planned round.</source>
        <translation>%1 de %2 parejas comparten equipo en una ronda conservada o planificada.</translation>
    </message>
    <message numerus="yes">
        <source>The chart has room for %n player(s) at most.</source>
        <translation>
            <numerusform>En el gráfico cabe %Ln jugador como máximo.</numerusform>
            <numerusform>En el gráfico caben %Ln jugadores como máximo.</numerusform>
        </translation>
    </message>
    <message>
        <source>Follow one name down and the other across for their number of rounds together.</source>
        <translation>Sigue un nombre hacia abajo y el otro en horizontal para ver cuántas rondas comparten.</translation>
    </message>
    <message>
        <source>Every round is fair and meets the rules, with as few repeated pairs as that allows.</source>
        <translation>Cada ronda es equilibrada y cumple las reglas, con tan pocas parejas repetidas como eso permita.</translation>
    </message>
    <message numerus="yes">
        <source>The pairs of %n kept round(s) are avoided too.</source>
        <translation>
            <numerusform>También se evitan las parejas de %Ln ronda conservada.</numerusform>
            <numerusform>También se evitan las parejas de %Ln rondas conservadas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This replaces %n planned round(s).</source>
        <translation>
            <numerusform>Esto reemplaza %Ln ronda planificada.</numerusform>
            <numerusform>Esto reemplaza %Ln rondas planificadas.</numerusform>
        </translation>
    </message>
    <message>
        <source>Plan rounds</source>
        <translation>Planificar rondas</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Planificar</translation>
    </message>
    <message>
        <source>&amp;Number of rounds</source>
        <translation>&amp;Número de rondas</translation>
    </message>
    <message numerus="yes">
        <source>%n cannot make %1</source>
        <translation>
            <numerusform>%Ln no puede: %1</numerusform>
            <numerusform>%Ln no pueden: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>In the line-up as %1</source>
        <translation>En la alineación como %1</translation>
    </message>
    <message>
        <source>Cannot make %1</source>
        <translation>No puede: %1</translation>
    </message>
    <message>
        <source>This team is their choice number %L1</source>
        <translation>Este equipo es su opción número %L1</translation>
    </message>
    <message>
        <source>This team is none of their choices</source>
        <translation>Este equipo no es ninguna de sus opciones</translation>
    </message>
    <message>
        <source>Division: %1</source>
        <translation>División: %1</translation>
    </message>
    <message>
        <source>Time: %1</source>
        <translation>Horario: %1</translation>
    </message>
    <message>
        <source>Aim: %1</source>
        <translation>Meta: %1</translation>
    </message>
    <message>
        <source>%1: %2 (aim: %3)</source>
        <translation>%1: %2 (meta: %3)</translation>
    </message>
    <message>
        <source>%1: %2 (the division: %3)</source>
        <translation>%1: %2 (la división: %3)</translation>
    </message>
    <message>
        <source>%1, averages from %2 to %3</source>
        <extracomment>%1 is the number of players, in words.</extracomment>
        <translation>%1, promedios de %2 a %3</translation>
    </message>
    <message>
        <source>wish %L1</source>
        <extracomment>Beside a player&apos;s name, where there is very little room: the rank of the wish that was granted.</extracomment>
        <translation>opción %L1</translation>
    </message>
    <message>
        <source>no wish</source>
        <translation>no elegido</translation>
    </message>
    <message>
        <source>Bench, or no team yet</source>
        <translation>Banquillo, o aún sin equipo</translation>
    </message>
    <message>
        <source>aim %1</source>
        <extracomment>Beside a graded team&apos;s average, where there is very little room.</extracomment>
        <translation>meta %1</translation>
    </message>
    <message>
        <source>Close to the best</source>
        <translation>Cerca del óptimo</translation>
    </message>
    <message>
        <source>Results, players, rules or settings have changed since these teams were formed.</source>
        <translation>Los resultados, los jugadores, las reglas o los ajustes cambiaron desde que se formaron estos equipos.</translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>Makes a sentence of a note such as &quot;A best trade-off&quot;.</extracomment>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Options between evenness and friends, %1.</source>
        <translation>Opciones entre equilibrio y amigos, %1.</translation>
    </message>
    <message>
        <source>Gaps and distances are in rating points.</source>
        <translation>Las brechas y las distancias van en puntos de valoración.</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Horarios</translation>
    </message>
    <message>
        <source>Everyone can make their team’s time.</source>
        <translation>Todos pueden en el horario de su equipo.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) cannot make their team’s time.</source>
        <translation>
            <numerusform>%Ln jugador no puede en el horario de su equipo.</numerusform>
            <numerusform>%Ln jugadores no pueden en el horario de su equipo.</numerusform>
        </translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Horario</translation>
    </message>
    <message>
        <source>Got none of their choices</source>
        <translation>Sin ninguna de sus opciones</translation>
    </message>
    <message>
        <source>Wished for</source>
        <translation>Prefería</translation>
    </message>
    <message>
        <source>Rules and columns</source>
        <translation>Reglas y columnas</translation>
    </message>
    <message>
        <source>Wish</source>
        <translation>Preferencia</translation>
    </message>
    <message>
        <source>The teams are graded. Measured from their aims, the skill gap is %1 rating points.</source>
        <translation>Los equipos están escalonados. Respecto a sus metas, la brecha de habilidad es de %1 puntos de valoración.</translation>
    </message>
    <message>
        <source>In rating points, and within any division, the skill gap is at most %1 and the spread gap %2.</source>
        <translation>En puntos de valoración, y dentro de cada división, la brecha de habilidad es como máximo %1 y la de dispersión %2.</translation>
    </message>
    <message>
        <source>In rating points, the skill gap is %1 and the spread gap %2.</source>
        <translation>En puntos de valoración, la brecha de habilidad es %1 y la de dispersión %2.</translation>
    </message>
    <message>
        <source>Requests across divisions</source>
        <translation>Peticiones entre divisiones</translation>
    </message>
    <message>
        <source>No teams could grant these, so they are not counted.</source>
        <translation>Ningún reparto podría concederlas, así que no cuentan.</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>Rondas</translation>
    </message>
    <message>
        <source>Each division: %1</source>
        <translation>Cada división: %1</translation>
    </message>
    <message>
        <source>Each other division: %1</source>
        <translation>Cada una de las demás divisiones: %1</translation>
    </message>
    <message>
        <source>Appendix</source>
        <translation>Anexo</translation>
    </message>
    <message>
        <source>A position in bold is the player’s place in the line-up.</source>
        <translation>Una posición en negrita es el puesto del jugador en la alineación.</translation>
    </message>
    <message>
        <source>Everyone has a team-mate with the same %1.</source>
        <translation>Todos tienen a alguien en su equipo con el mismo valor de %1.</translation>
    </message>
    <message>
        <source>A season can have at most %L1 kept rounds. Remove the oldest.</source>
        <translation>Una temporada puede tener como máximo %L1 rondas guardadas. Quita las más antiguas.</translation>
    </message>
    <message>
        <source>In “%1”, %2 was taken for no rating.</source>
        <translation>En «%1», se entendió %2 como falta de valoración.</translation>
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
        <translation>&amp;De</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>Haci&amp;a</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Jugador %1</translation>
    </message>
    <message>
        <source>Empty a field to take that player out of the rule.</source>
        <translation>Vacía un campo para sacar a ese jugador de la regla.</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Tipo</translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation>&amp;Peso</translation>
    </message>
    <message>
        <source>Nobody in the roster is named “%1”.</source>
        <translation>Nadie en la lista se llama “%1”.</translation>
    </message>
    <message>
        <source>“%1” fits several players. Pick one from the list.</source>
        <translation>“%1” coincide con varios jugadores. Elige uno de la lista.</translation>
    </message>
    <message>
        <source>Choose two different players.</source>
        <translation>Elige dos jugadores distintos.</translation>
    </message>
</context>
<context>
    <name>evensides::TiesModel</name>
    <message>
        <source>asks for</source>
        <translation>quiere ir con</translation>
    </message>
    <message>
        <source>avoids</source>
        <translation>evita a</translation>
    </message>
    <message>
        <source>must join</source>
        <translation>debe ir con</translation>
    </message>
    <message>
        <source>must avoid</source>
        <translation>debe evitar a</translation>
    </message>
    <message numerus="yes">
        <source>%n other(s)</source>
        <translation>
            <numerusform>%Ln más</numerusform>
            <numerusform>%Ln más</numerusform>
        </translation>
    </message>
    <message>
        <source>off</source>
        <translation>inactiva</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Vínculo</translation>
    </message>
    <message>
        <source>To</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
</context>
<context>
    <name>evensides::TiesPanel</name>
    <message>
        <source>Show all</source>
        <translation>Ver todos</translation>
    </message>
    <message>
        <source>Add link…</source>
        <translation>Añadir vínculo…</translation>
    </message>
    <message>
        <source>Change link…</source>
        <translation>Cambiar vínculo…</translation>
    </message>
    <message>
        <source>Remove link</source>
        <translation>Quitar vínculo</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Vínculos</translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s)</source>
        <translation>
            <numerusform>%Ln vínculo</numerusform>
            <numerusform>%Ln vínculos</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a likely link</source>
        <translation>Añadir un vínculo probable</translation>
    </message>
    <message>
        <source>Players who share friends, and may have forgotten to ask for each other</source>
        <translation>Jugadores con amigos en común que quizá olvidaron pedirse</translation>
    </message>
</context>
<context>
    <name>evensides::TimesSection</name>
    <message>
        <source>Set times…</source>
        <translation>Fijar horarios…</translation>
    </message>
    <message>
        <source>Give some teams, or all, a time of your own</source>
        <translation>Dar a algunos equipos, o a todos, el horario que tú quieras</translation>
    </message>
    <message>
        <source>Times are chosen</source>
        <translation>Horarios automáticos</translation>
    </message>
</context>
<context>
    <name>evensides::UpdateDialog</name>
    <message>
        <source>&amp;Remove those who are gone, instead of letting them sit out</source>
        <translation>&amp;Quitar a los que ya no están, en vez de dejarlos sin jugar</translation>
    </message>
    <message>
        <source>Update from %1</source>
        <translation>Actualizar desde %1</translation>
    </message>
    <message numerus="yes">
        <source>%n new</source>
        <translation>
            <numerusform>%Ln nuevo</numerusform>
            <numerusform>%Ln nuevos</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n changed</source>
        <translation>
            <numerusform>%Ln modificado</numerusform>
            <numerusform>%Ln modificados</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n gone</source>
        <translation>
            <numerusform>%Ln baja</numerusform>
            <numerusform>%Ln bajas</numerusform>
        </translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Cambios</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Jugador</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>In the roster</source>
        <translation>En la lista</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>En el archivo</translation>
    </message>
    <message>
        <source>New columns: %1.</source>
        <translation>Columnas nuevas: %1.</translation>
    </message>
    <message>
        <source>Not in the file, and left as they are: %1.</source>
        <translation>No están en el archivo y quedan igual: %1.</translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation>&amp;Actualizar</translation>
    </message>
    <message>
        <source>Your edits, relationships, rules and teams stay.</source>
        <translation>Se conservan tus cambios, relaciones, reglas y equipos.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Gone</source>
        <translation>Baja</translation>
    </message>
    <message>
        <source>Changed in the file too; your edit stays</source>
        <translation>También cambió en el archivo; se conserva tu cambio</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Modificado</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>y %Ln más</numerusform>
            <numerusform>y %Ln más</numerusform>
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
        <translation>Añade una habilidad en la página Jugadores para equilibrar con ella.</translation>
    </message>
    <message>
        <source>Make equal</source>
        <translation>Igualar</translation>
    </message>
    <message>
        <source>Skill weights</source>
        <translation>Peso de habilidades</translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation>Peso de %1</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
</context>
<context>
    <name>evensides::WindowActions</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Cor&amp;tar</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copiar</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Pegar</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>&amp;Seleccionar todo</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Buscar</translation>
    </message>
    <message>
        <source>Review &amp;names…</source>
        <translation>Revisar &amp;nombres…</translation>
    </message>
    <message>
        <source>Say who is meant by unclear requests</source>
        <translation>Indicar a quién se refieren las peticiones dudosas</translation>
    </message>
    <message>
        <source>Coach’s &amp;guide</source>
        <translation>&amp;Guía del entrenador</translation>
    </message>
    <message>
        <source>&amp;About Evensides</source>
        <translation>&amp;Acerca de Evensides</translation>
    </message>
    <message>
        <source>&amp;New roster</source>
        <translation>&amp;Nueva lista</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open a spreadsheet or a saved project</source>
        <translation>Abrir una hoja de cálculo o un proyecto guardado</translation>
    </message>
    <message>
        <source>New from clip&amp;board</source>
        <translation>Nueva desde el &amp;portapapeles</translation>
    </message>
    <message>
        <source>Youth league</source>
        <translation>Liga juvenil</translation>
    </message>
    <message>
        <source>Five skills</source>
        <translation>Cinco habilidades</translation>
    </message>
    <message>
        <source>&amp;Update from file…</source>
        <translation>Actuali&amp;zar desde archivo…</translation>
    </message>
    <message>
        <source>Bring in a newer list, and keep your edits, rules and teams</source>
        <translation>Cargar una lista más reciente y conservar tus cambios, reglas y equipos</translation>
    </message>
    <message>
        <source>&amp;Import relationships…</source>
        <translation>&amp;Importar relaciones…</translation>
    </message>
    <message>
        <source>Add requests from a list of pairs, a matrix or nomination columns</source>
        <translation>Añadir peticiones desde una lista de parejas, una matriz o columnas de elecciones</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save players, rules, settings and teams</source>
        <translation>Guardar jugadores, reglas, ajustes y equipos</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Form teams</source>
        <translation>&amp;Formar equipos</translation>
    </message>
    <message>
        <source>Form new teams; locked players stay</source>
        <translation>Formar equipos nuevos; los jugadores fijados no se mueven</translation>
    </message>
    <message>
        <source>&amp;Update with fewest moves</source>
        <translation>&amp;Actualizar con mínimos cambios</translation>
    </message>
    <message>
        <source>Fit in newcomers and changes, and move as few players as fairness allows</source>
        <translation>Incorporar altas y cambios, moviendo a tan pocos jugadores como permita el equilibrio</translation>
    </message>
    <message>
        <source>&amp;Another option</source>
        <translation>&amp;Otra opción</translation>
    </message>
    <message>
        <source>Find different teams that are about as fair</source>
        <translation>Buscar equipos distintos y casi igual de parejos</translation>
    </message>
    <message>
        <source>&amp;Mix up from these teams</source>
        <translation>&amp;Mezclar estos equipos</translation>
    </message>
    <message>
        <source>Give everyone new team-mates</source>
        <translation>Dar a todos compañeros nuevos</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Detener</translation>
    </message>
    <message>
        <source>Stop, and keep the best teams so far</source>
        <translation>Detener y conservar los mejores equipos hasta ahora</translation>
    </message>
    <message>
        <source>&amp;Embedding view…</source>
        <translation>Ver &amp;embedding…</translation>
    </message>
    <message>
        <source>Export &amp;LP model…</source>
        <translation>Exportar modelo &amp;LP…</translation>
    </message>
    <message>
        <source>&amp;Setup panel</source>
        <translation>&amp;Panel de ajustes</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Como el &amp;sistema</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claro</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Oscuro</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>%1 (traducción automática)</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Deshacer: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Rehacer: %1</translation>
    </message>
    <message>
        <source>Paste &amp;who is coming</source>
        <translation>Pegar &amp;quién viene</translation>
    </message>
    <message>
        <source>Tick those named in a copied message or list, and untick the rest</source>
        <translation>Marcar a los nombrados en un mensaje o una lista copiados y desmarcar al resto</translation>
    </message>
    <message>
        <source>Football club</source>
        <translation>Club de fútbol</translation>
    </message>
    <message>
        <source>School class</source>
        <translation>Clase escolar</translation>
    </message>
    <message>
        <source>Import resul&amp;ts…</source>
        <translation>Importar resul&amp;tados…</translation>
    </message>
    <message>
        <source>Let a log of games correct the ratings</source>
        <translation>Corregir las valoraciones con un registro de partidos</translation>
    </message>
    <message>
        <source>&amp;Plan rounds…</source>
        <translation>&amp;Planificar rondas…</translation>
    </message>
    <message>
        <source>Several rounds at once, with few repeated pairs</source>
        <translation>Varias rondas a la vez, con pocas parejas repetidas</translation>
    </message>
    <message>
        <source>&amp;Go to Setup</source>
        <translation>&amp;Ir a los ajustes</translation>
    </message>
</context>
<context>
    <name>evensides::WishesSection</name>
    <message>
        <source>Wishes</source>
        <translation>Preferencias</translation>
    </message>
    <message>
        <source>Balance first</source>
        <translation>Equilibrio primero</translation>
    </message>
    <message>
        <source>Wishes first</source>
        <translation>Preferencias primero</translation>
    </message>
    <message>
        <source>How much the players&apos; choices of a team count against even teams.</source>
        <translation>Cuánto pesan las preferencias de equipo de los jugadores frente a unos equipos parejos.</translation>
    </message>
</context>
</TS>
