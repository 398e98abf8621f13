#include "core/io/import/words/cell_words.h"

#include "core/io/import/words/folding.h"

#include <QRegularExpression>
#include <QSet>

namespace evensides {
namespace {

QSet<QString> phraseSet(const char* phrases) {
    const QStringList list = QString::fromUtf8(phrases).split(u'|');
    return {list.begin(), list.end()};
}

/// Nothing longer is a stock phrase, which spares folding long answers.
QString foldPhrase(const QString& cell) {
    return cell.size() > 60 ? QStringLiteral("?") : foldText(cell);
}

} // namespace

bool meansBlank(const QString& cell) {
    static const QSet<QString> blanks = phraseSet(
        "n a|na|nan|null|nil|none|no answer|no response|not answered|not rated|unrated|no rating|not "
        "applicable|unknown|"
        "blank|empty|missing|tbd|tba|nr|n r|n d|nd|ns nc|s d|sin respuesta|sin datos|desconocido|sem resposta|sem nota|"
        "k a|keine angabe|unbekannt|n c|nc|sans reponse|non renseigne|inconnu");
    if (cell.isEmpty() || (cell.startsWith(u'#') && (cell.endsWith(u'!') || cell.endsWith(u'?') || cell == u"#NV")))
        return true;
    if (cell.front().isDigit())
        return false;
    static const QRegularExpression dashes(R"(^[-–—−_.?/ ]+$)");
    return cell.front().isLetter() || cell.size() > 1 ? blanks.contains(foldPhrase(cell)) || cell.contains(dashes)
                                                      : cell.contains(dashes);
}

bool meansNobody(const QString& cell) {
    static const QRegularExpression nobody(
        "^(?:0|x|no|nope|yes|false|no ?one|nobody|nothing|none|any|anyone|anybody|whoever|everyone|all|not really|"
        "not sure|idk|i? ?dont (?:care|mind|know)|doesnt matter|no (?:preferences?|requests?|thanks|thank you)|thanks|"
        "thank you|please|nadie|ningun[oa]?|cualquiera|me da igual|nao|ninguem|nenhuma?|qualquer um|tanto faz|nein|"
        "niemand(?:en)?|keine[rn]?|egal|non|personne|aucune?|peu importe|nimporte qui)"
        "(?: (?:is|are|fine|ok|okay|good|works|really|thanks|please|in particular|at this time))*$");
    const QString phrase = foldPhrase(cell);
    return phrase.isEmpty() || meansBlank(cell) || phrase.contains(nobody);
}

std::optional<bool> meansYes(const QString& cell) {
    static const QSet<QString> yes = phraseSet("y|yes|yeah|yep|x|1|1 0|true|ok|si|s|sim|ja|j|oui|o|wahr|vrai|verdadero|"
                                               "verdadeiro|tak|evet|да|نعم");
    static const QSet<QString> no =
        phraseSet("n|no|nope|0|0 0|false|nao|nein|non|falsch|faux|falso|nee|nej|nei|nie|hayir|нет|لا");
    for (const QStringView mark : {u"✓", u"✔", u"✅", u"☑", u"👍"}) {
        if (cell.startsWith(mark))
            return true;
    }
    for (const QStringView mark : {u"✗", u"✘", u"❌", u"☐", u"👎"}) {
        if (cell.startsWith(mark))
            return false;
    }
    // Forms offer answers such as "Yes, I'll be there".
    const QString phrase = foldPhrase(cell.section(u',', 0, 0));
    if (yes.contains(phrase) || phrase.startsWith(u"yes "))
        return true;
    return no.contains(phrase) ? std::optional(false) : std::nullopt;
}

std::optional<bool> meansPlaying(const QString& cell) {
    static const QSet<QString> in = phraseSet(
        "in|playing|present|here|active|available|attending|going|coming|confirmed|registered|accepted|approved|"
        "enrolled|"
        "checked in|late|im in|count me "
        "in|presente|activo|activa|ativo|ativa|confirmado|confirmada|disponible|disponivel|inscrito|juega|"
        "dentro|vou|anwesend|dabei|da|aktiv|zugesagt|zusage|angemeldet|actif|confirme|inscrit|dispo");
    static const QSet<QString> out = phraseSet(
        "out|not playing|absent|away|inactive|unavailable|not available|not attending|not going|not coming|declined|"
        "cancelled|canceled|withdrawn|withdrew|dropped|refunded|injured|sick|ill|suspended|excused|waitlist|waitlisted|"
        "wait list|waiting list|maybe|tentative|cant make it|cant go|cant come|cant play|im out|out sorry|sorry|no "
        "show|"
        "unanswered|invited|not today|not tonight|not this week|not this "
        "time|ausente|inactivo|inactiva|inativo|inativa|baja|lesionado|"
        "lesionada|cancelado|cancelada|fuera|fora|machucado|lista de espera|quizas|talvez|abwesend|fehlt|inaktiv|"
        "abgesagt|absage|abgemeldet|verletzt|krank|urlaub|entschuldigt|warteliste|vielleicht|absente|inactif|blesse|"
        "blessee|malade|annule|forfait|excuse|indisponible|liste dattente|peut etre");
    // "Injured (knee)", "Out - on holiday".
    static const QRegularExpression explanation(R"(\s[-–—]\s|(?<=\w)\s*[(,:!])");
    const QString phrase = foldPhrase(cell.left(cell.indexOf(explanation)));
    if (in.contains(phrase))
        return true;
    return out.contains(phrase) ? std::optional(false) : std::nullopt;
}

bool labelsSummary(const QString& cell) {
    static const QRegularExpression summary(
        "^(?:(?:grand|sub|class|team|group|league|overall|column|\\d+) "
        ")*(?:totals?|subtotal|sum|averages?|avg|mean|median|"
        "count|std|stdev|std dev|standard deviation|minimum|maximum|totales|totais|suma|soma|promedio|media|mediana|"
        "summe|gesamt|gesamtergebnis|insgesamt|durchschnitt|mittelwert|anzahl|somme|moyenne|totaux)"
        "(?: (?:scores?|ratings?|players|points|per|player|team|of|target|general|generale|geral|\\d+))*$|"
        "^(?:\\d+|(?:number |no )?of) (?:players|students|jugadores|jogadores|spieler|joueurs)$");
    return cell == u"Ø" || cell == u"Σ" || foldPhrase(cell).contains(summary);
}

bool labelsFullMarks(const QString& cell) {
    static const QSet<QString> labels =
        phraseSet("points possible|possible points|max points|maximum points|max score|maximum score|max marks|"
                  "full marks|out of|points|puntos posibles|puntuacion maxima|pontos possiveis|nota maxima|"
                  "mogliche punkte|maximale punktzahl|max punkte|points possibles|bareme|note maximale");
    return labels.contains(foldPhrase(cell));
}

bool labelsColumnDetails(const QString& cell) {
    static const QRegularExpression label(
        "^(?:(?:due )?date|fecha|datum|weights?|weighting|gewicht(?:ung)?|coefficient|coef)$");
    static const QRegularExpression example(
        R"(^\(?(?:(?:example|ejemplo|exemplo|beispiel|exemple) ?(?:[:)]|$)|e\.g\.))",
        QRegularExpression::CaseInsensitiveOption);
    return foldPhrase(cell).contains(label) || cell.contains(example);
}

bool labelsLegend(const QString& cell) {
    static const QRegularExpression label("^(?:(?:rating|skill|colou?r) )?(?:key|legend|scale|notes?|instructions|"
                                          "leyenda|legenda|legende|escala|skala|echelle)$");
    return foldPhrase(cell).contains(label);
}

bool labelsNobody(const QString& cell) {
    static const QRegularExpression label(
        "^(?:|tbd|tba|vacant|(?:open|empty|free) (?:spot|slot|place)|(?:page|pagina|seite) \\d+(?: \\w+ \\d+)?|"
        "(?:generated|printed|exported|created|updated|powered) (?:by|on|at|from|with) .*)$");
    return foldPhrase(cell).contains(label);
}

bool labelsTeam(const QString& cell) {
    static const QRegularExpression label(R"(^(?:team|equipo|equipe|time|mannschaft) (?:\d+|[a-z])$)");
    return foldPhrase(cell).contains(label);
}

bool labelsGroup(const QString& cell) {
    static const QRegularExpression label(
        R"(^(?:u ?\d{1,2} )?(?:goalies|goalkeepers|keepers|defen[cs]e|defenders|defensemen|midfielders|forwards|)"
        R"(attackers|skaters|boys|girls|men|women|porteros|goleiros|jungen|madchen|gardiens|garcons|filles)(?: \d+)?$)");
    return foldPhrase(cell).contains(label);
}

bool labelsReserves(const QString& cell) {
    static const QRegularExpression label(
        R"(^(?:subs|substitutes|spares|reserves|suplentes|reservas|ersatz|remplacants)(?: \d+)?$)");
    return foldPhrase(cell).contains(label);
}

bool meansStaff(const QString& cell) {
    static const QRegularExpression staff(
        "^(?:(?:head|assistant|asst|team) )?(?:coach(?:es)?|managers?|staff|volunteers?|referees?|teachers?|"
        "entrenador(?:a|es)?|treinador(?:a|es)?|trainer(?:in)?|betreuer(?:in)?|entraineurs?)$");
    return foldPhrase(cell).contains(staff);
}

bool labelsSection(const QString& cell) {
    static const QRegularExpression heading(
        R"(^(?:(?:group|gruppe|grupo|groupe|division|class) \w{1,2}|u ?\d{1,2}|players|coaches|staff|volunteers|)"
        R"(in|playing|going|confirmed|out|not playing|not going|maybe|declined|absent|injured|inactive|cancell?ed|)"
        R"(wait ?list|waiting list|lista de espera|warteliste|liste dattente)(?: \d+)?$)");
    return cell.endsWith(u':') || cell.endsWith(u":*") || foldPhrase(cell).contains(heading) || labelsTeam(cell) ||
           labelsGroup(cell) || labelsReserves(cell);
}

} // namespace evensides
