#include "core/io/import/words/title_cues.h"

#include "core/io/import/words/further_languages.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <mutex>

namespace evensides {
namespace {

/// One of the phrases, anywhere in the title.
QString anywhere(const QString& phrases) {
    return "\\b(?:" + phrases + ")\\b";
}

/// One of the phrases, and beside it only filler words.
QString alone(const QString& phrases, const QString& fillers) {
    return QString("^(?:(?:%2) )*(?:%1)(?: (?:%1|%2))*$").arg(phrases, fillers);
}

QString peoplePattern(Cue cue) {
    const QString player = "players?|students?|participants?|athletes?|child|childs|kids?|campers?|members?|pupils?|"
                           "persons?|people|golfers?|attendees?|employees?|registrant|jugador(?:a|es)?|alumn[oa]s?|"
                           "estudiantes?|participantes?|jogador(?:a|es)?|alun[oa]s?|atletas?|spieler(?:in|innen)?|"
                           "schuler(?:in)?|teilnehmer(?:in)?|kind(?:es)?|joueu(?:r|se)s?|eleves?|etudiante?s?|enfant";
    const QString name = "names?|fullname|(?:player|student|spieler)name|nombres?|nomes?|noms?|namen";
    switch (cue) {
    case Cue::Name:
        return anywhere(name + "|who are you|como te llamas|wie heisst du") + '|' + alone(player, "the|who");
    case Cue::BareName:
        return alone(name + '|' + player + "|vorname|nachname|prenom|apellidos?|surname|firstname|lastname",
                     "first|last|full|your|complet[oa]?|de|del|do|du|y|et|and");
    case Cue::FirstName:
        return anywhere(
                   "first (?:and |last )*names?|firstname|fname|given names?|forenames?|vornamen?|vor und|prenoms?|"
                   "primeiro nome|primer nombre|nombres? y|nome e|nome proprio") +
               '|' + alone("first", "name|last|" + player);
    case Cue::LastName:
        return anywhere("last (?:and |first )*names?|lastname|lname|surnames?|family name|nachnamen?|familienname|"
                        "apellidos?|sobrenomes?|ultimo nome|nom de famille|nom (?:et )?prenom|prenom (?:et )?nom|"
                        "name vorname|vorname name") +
               '|' + alone("last", "name|first|" + player);
    case Cue::Nickname:
        return anywhere("nick ?name|gamertag|handle|preferred name|goes by|alias|apodo|apelido|alcunha|spitzname|"
                        "rufname|surnom|pseudo");
    case Cue::ThePlayer:
        return anywhere(player);
    case Cue::SomeoneElse:
        return anywhere("parents?|guardians?|mothers?|fathers?|emergency|contact|coach(?:s|es)?|teachers?|doctor|"
                        "physician|account|user|login|billing|payer|purchaser|buyer|team|club|school|program|league|"
                        "division|event|product|season|course|class|group|company|file|middle|street|jersey|shirt|"
                        "evaluator|rater|referred|padres?|madre|tutor|entrenador|equipo|usuario|responsavel|pai|mae|"
                        "treinador|equipe|eltern\\w*|erziehungs\\w*|trainer|verein|mannschaft|responsable|entraineur|"
                        "utilisateur|urgence");
    case Cue::Requests:
        return anywhere("requests?|requested|friends?|budd(?:y|ies)|team ?mates?|partners?|play(?:ing)? with|"
                        "(?:work|be|paired|placed|grouped|team|pair|keep|together) with|same team|"
                        "who(?: \\w+){1,5} your (?:team|group)|mismo equipo|mesmo time|meme equipe|baggage|"
                        "carpool|nominations?|nominees?|amig[oa]s?|companer[oa]s?|peticion(?:es)?|"
                        "solicitud(?:es)?|jugar con|con quien|pedidos?|jogar com|com quem|parceir[oa]s?|colegas?|"
                        "freund(?:e|in|innen)?|wunsche?|wunsch\\w+|\\w+wunsche?|mitspieler\\w*|zusammen mit|"
                        "spielen mit|mit wem|amie?s?|copains?|copines?|coequipiers?|souhaits?|demandes?|"
                        "jouer avec|etre avec|estar con|ficar com|avec qui|partenaires?") +
               "|^(?:with|together|con|com|mit|avec)(?: \\d+)?$";
    case Cue::Avoid:
        return anywhere("avoid\\w*|apart|separated?|keep away|enem(?:y|ies)|rivals?|frictions?|conflicts?|dislikes?|"
                        "(?:not|dont|cant|cannot|never|wont|shouldnt|doesnt)(?: \\w+){0,7} with|not play|evitar|"
                        "separar|separad[oa]s?|no(?: \\w+){0,4} con|con quien no|nao(?: \\w+){0,4} com|com quem nao|"
                        "nicht(?: \\w+){0,3} mit|mit wem(?: \\w+){0,4} nicht|(?:ver)?meiden|getrennt|trennen|eviter|"
                        "separer|pas(?: \\w+){0,3} avec|avec qui(?: \\w+){0,4} pas");
    case Cue::OtherWish:
        return anywhere("schedul\\w+|dates?|days?|nights?|times?|practices?|size|jersey|shirt|number|positions?|refund|"
                        "diet\\w*|foods?|medical|aid|e ?mail|phone|hear|referr\\w+|horarios?|talla|termin\\w*|"
                        "\\w*position|taille|horaires?") +
               "|^(?:coach|special|team|field|location|division) requests?$|^requested (?:coach|team)$";
    default:
        return {};
    }
}

QString numberPattern(Cue cue) {
    switch (cue) {
    case Cue::Identifier:
        return anywhere("u?u?id|ids|identifier|userid|studentid|playerid|e ?mail|correo|courriel|matricula|matricule|"
                        "matrikel\\w*|dni|cpf|licen[cs]e|licencia|\\w*passnummer|mitglieds\\w+") +
               '|' + alone("no|nr|num|number|numero|nummer|n|code|codigo|index|node|key", "player|student|member|roll");
    case Cue::Contact:
        return anywhere(
            "id|ids|phone|telephone|tel|mobile|cell|cellphone|whats ?app|fax|zip|zipcode|post ?code|postal|"
            "jersey|t?shirt|uniform|bib|pinnie|dob|birth\\w*|born|yob|date$|timestamp|telefon\\w*|movil|celular|"
            "telemovel|dorsal|camis(?:et)?a|cep|cp|nacimiento|nascimento|handy\\w*|plz|postleitzahl|"
            "\\w+nummer|trikot\\w*|geburts\\w+|jahrgang|zeitstempel|portable|maillot|dossard|naissance|"
            "horodateur|marca temporal");
    case Cue::Paperwork:
        return anywhere("(?:number|numero|no|nr|num)(?! (?:of|de) )|dates?|year|season|fees?|paid|payment|amount|"
                        "price|cost|due|owed|owing|balance due|discount|donation|qty|quantity|order|invoice|"
                        "product|tickets?|registration|registered|row|code$|pin|size|shoe|room|locker|address|"
                        "street|house|waiver|duration|progress|finished|latitude|longitude|attendance|absences|"
                        "unnamed|siblings|guests|apt|apartment|suite|month|tardies|tardy|miss|missed|bus$|cart|"
                        "seats|kids|children|^table|priority|family|household|"
                        "^(?:positions?|pos|division)(?: \\d+)+$|faltas|fehl(?:tage|stunden)|retards|graduation|"
                        "unit$|fecha|ano|cuota|pago|pagado|precio|importe|cantidad|talla|data(?: d[aeo]|$)|valor|"
                        "mensalidade|quantidade|tamanho|datum|jahr|beitrag|betrag|preis|bezahlt|menge|"
                        "\\w+gr(?:oe|o)sse|annee|prix|montant|cotisation|quantite|pointure|deposit|commute");
    case Cue::Age:
        return anywhere("ages?|how old|years old|edad|idade|alter|wie alt");
    case Cue::Grade:
        return alone("grade|gr|yr|grado", "school|current|level|in|what|is|your|child|childs|player|fall|\\d+");
    case Cue::Skill:
        return anywhere("skills?|ratings?|rate|rated|rater|scores?|levels?|abilit(?:y|ies)|experienced?|strength|"
                        "elo|mmr|dupr|ntrp|utr|points|pts|stars?|overall|eval\\w*|assessment|quiz|test|exam|"
                        "midterm|gpa|marks?|tier|rank|ranking|seed|handicap|attack\\w*|offen[cs]\\w+|"
                        "defen[cds]\\w+|speed|pace|stamina|fitness|goals|assists|e[mn] equip[aeo]|vision|"
                        "handling|heading|tackling|finishing|athletic\\w*|shooting|passing|dribbling|throwing|"
                        "catching|hitting|batting|pitching|fielding|skating|serving|teamwork|technique|agility|"
                        "height|how (?:good|well|fast|long have)|nivel|habilidad(?:e|es)?|puntuacion|puntos|"
                        "valoracion|calificacion|notas?|experiencia|ataque|defensa|defesa|velocidade?|"
                        "resistencia|tecnica|fuerza|forca|pontos|pontuacao|avaliacao|estrelas|altura|\\w*starke|"
                        "niveau|bewertung|punkte|konnen|erfahrung|angriff|abwehr|technik|ausdauer|schnelligkeit|"
                        "tempo|\\w*note|attaque|vitesse|endurance|competences?|force");
    case Cue::Total:
        return alone("totals?|sum|average|avg|mean|suma|promedio|media|soma|summe|gesamt\\w*|durchschnitt|"
                     "schnitt|mittelwert|somme|moyenne|composite|"
                     "(?:current|final|course) (?:score|points|grade)|nota final|note finale",
                     "overall|weighted|grand|scores?|points|pts|ratings?|skills?|player|of|course|unposted|general|"
                     "generale|geral|final|nota|puntos|pontos|punkte|\\d+") +
               "|^(?:weighted|course|total) total\\b";
    case Cue::Overall:
        return anywhere("overall|ovr|totals?|sum|average|avg|mean|combined|final|general|global|geral|gesamt\\w*|"
                        "promedio|media|moyenne") +
               "|^(?:rating|score)$";
    case Cue::Rank:
        return anywhere(
            "rank|ranking|ranked|seed|seeding|place|pick|rang|rangliste|platz|platzierung|classement|puesto|"
            "clasificacion|classificacao");
    case Cue::LowWins:
        return anywhere("handicap|hcp|tier|draft round|secs?|seconds|segundos|sekunden|secondes|schulnote|dash|"
                        "(?:sprint|lap|mile|run|race|best|5k|10k|\\d+ ?m) time|^time$|errors|turnovers|fouls|"
                        "penalty minutes|pim|gaa|goals (?:against|allowed|conceded)|gegentore|tiempo$|zeit$|"
                        "laufzeit|chrono|pote|bombo|^era$|whip");
    case Cue::Race:
        return anywhere("sprint|shuttle|mile|lap|\\d+ ?(?:k|km|m|meters?|metres?|yds?|yards?)");
    case Cue::Tally:
        return anywhere("how many|number of|years|seasons|games|goals|assists|anos|goles|gols|jahre|tore|annees|buts");
    case Cue::Experience:
        return anywhere("experience|played");
    case Cue::Height:
        return anywhere("height|ht|tall");
    case Cue::OneIsBest:
        return anywhere(
            "1 (?:(?:is|being|as|the|es|el|e|o|ist|am|est|le) ){0,3}(?:best\\w*|top|high(?:est)?|"
            "strong(?:est)?|fastest|pro|professional|excellent|elite|expert|advanced|mejor|melhor|sehr gut|meilleur)|"
            "(?:lower|low|smaller) (?:is )?better|menor es mejor|menor e melhor");
    case Cue::Rater:
        return anywhere("rater|evaluator|judge|scout|assessor|coach|evaluador|avaliador|bewerter|trainer|evaluateur");
    default:
        return {};
    }
}

QString groupingPattern(Cue cue) {
    const QString when = "is|are|you|will|be|can|player|attendee|member|enrol+ment|registration|roster|today|"
                         "tonight|this|next|week|game|now|\\w+day|tomorrow|weekend|on|it|e|tu|voce|hoy|hoje|heute|"
                         "bist|du|ce|soir|aujourdhui|vas|a|vai|y|n|yes|no|or|x|\\d+|el|este|na|am|le|lunes|martes|"
                         "miercoles|jueves|viernes|sabado|domingo|\\w+tag|mittwoch|\\w+di|dimanche";
    switch (cue) {
    case Cue::Category:
        return anywhere(
            "gender|sex|positions?|pos|role|captain|goalie|goalkeeper|keeper|gk|school|class|section|period|"
            "homeroom|division|group|club|team|category|department|office|returning|new|genero|sexo|"
            "posicion|posicao|capitan|capitao|portero|goleiro|curso|clase|turma|serie|grupo|categoria|"
            "geschlecht|klasse|gruppe|kapitan|torwart|verein|sexe|genre|poste|classe|groupe|capitaine|"
            "gardien|^(?:court|heat|lane|pool|pod|cabin|cohort|bracket)$");
    case Cue::Notes:
        return anywhere(
            "notes|^note$|comments?|remarks?|anything else|allerg\\w+|medical|address|coment\\w+|observac\\w+|"
            "bemerkung\\w*|kommentar\\w*|anmerkung\\w*|notizen|commentaires?|remarques?");
    case Cue::Present:
        return alone("playing|plays?|present[ea]?|attend(?:ing|ance|s)?|active|available|availability|status|"
                     "rsvp|here|coming|come|make it|joining|going|confirmed|checked in|check in|in|"
                     "in (?:or )?out|included?|participating|vienes?|vem|komms?t|vien[st]|juega|jugar|asiste|"
                     "asistencia|activo|disponible|confirmado|estado|joga|jogar|presenca|ativo|disponivel|"
                     "situacao|anwesend|anwesenheit|dabei|spielt|spielt mit|teilnahme|aktiv|zusage|joue|"
                     "presence|actif|dispo|statut",
                     when);
    case Cue::Absent:
        return alone(
            "absent[e]?|non player|out|away|injured|inactive|unavailable|not playing|sitting out|sits out|withdrawn|"
            "cancell?ed|wait ?list(?:ed)?|excluded?|ausente|lesionado|abwesend|fehlt|verletzt|abgemeldet|blesse",
            when);
    case Cue::Team:
        return alone("team|teams|teamname|squad|equipo|equipe|equipa|mannschaft",
                     "name|number|no|nr|id|assigned|assignment|new|nombre|nome|nom|numero|de|del|da|l|\\d+");
    case Cue::LinkSource:
        return alone("from|source|sender|ego|nominator|requester|requestor|chooser|de|desde|origen|origem|von|quelle",
                     "id|name|player|node");
    case Cue::LinkTarget:
        return alone("to|target|receiver|recipient|alter|choice|pick|a|para|destino|hacia|nach|zu|an|ziel|vers|cible",
                     "id|name|player|node|first|second|third|\\d+\\w*");
    case Cue::LinkWeight:
        return anywhere("weight|strength|value|score|count|priority|sign|w|peso|valor|gewicht\\w*|wert|poids|valeur");
    case Cue::LinkType:
        return anywhere("type|kind|relation|relationship|tipo|relacion|relacao|typ|art|beziehung");
    default:
        return {};
    }
}

} // namespace

bool hasCue(const QString& title, Cue cue) {
    struct Compiled {
        std::once_flag once;
        QRegularExpression pattern;
    };
    static std::array<Compiled, static_cast<std::size_t>(Cue::LinkType) + 1> cues;
    Compiled& compiled = cues[static_cast<std::size_t>(cue)];
    std::call_once(compiled.once, [&] {
        compiled.pattern.setPattern(peoplePattern(cue) + numberPattern(cue) + groupingPattern(cue));
    });
    return !title.isEmpty() && (title.contains(compiled.pattern) || hasCueInFurtherLanguage(title, cue));
}

bool isFamiliarTitle(const QString& title) {
    constexpr std::array cues{Cue::Name,       Cue::FirstName, Cue::LastName, Cue::Skill, Cue::Requests,
                              Cue::Identifier, Cue::Contact,   Cue::Age,      Cue::Notes};
    return std::ranges::any_of(cues, [&](Cue cue) { return hasCue(title, cue); });
}

} // namespace evensides
