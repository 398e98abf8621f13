#include "core/io/import/names/word_likeness.h"

#include <QHash>
#include <QVarLengthArray>

#include <algorithm>

namespace evensides {
namespace {

/// A given name, then its short forms.
constexpr const char* nicknameGroups =
    "abigail abby abbie|albert al bert|alejandra ale|alejandro ale alex|alexander alex xander sasha|alexandra alex "
    "lexi "
    "lexie sasha|alexandre alex xande|alfred alf fred|allison ally allie|amanda mandy|andreas andi|andrew andy drew|"
    "angela angie|anthony tony|antonio toni tono tonho|arthur art|barbara barb|beatriz bea bia|benjamin ben benny "
    "benji|"
    "bernard bernie|bradley brad|cameron cam|carlos carlitos|caroline carrie caro|carolina carol caro|catherine "
    "cathy cat kate katie|charles charlie chuck|charlotte charlie lottie|christian chris|christina chris "
    "tina|christine "
    "chris|christoph chris|christophe chris|christopher chris topher|concepcion concha conchita|cynthia cindy|daniel "
    "dan "
    "danny dani|daniela dani|danielle dani|david dave davey|deborah deb debbie|dolores lola|dominic dom|donald don|"
    "douglas doug|eduardo edu lalo dudu|edward ed eddie ted teddy|eleanor ellie|elisabeth lisa lisi|elizabeth liz "
    "lizzie "
    "lizzy beth betty eliza libby|emily em emmy|enrique kike quique|federico fede|fernanda fer nanda|fernando fer "
    "nando|"
    "florian flo|francis frank|francisco paco pancho fran chico|franziska franzi|frederic fred|frederick fred freddie|"
    "friedrich fritz|gabriel gabe gabi|gabriela gabi gaby|gabrielle gabby|geoffrey geoff|gerald gerry jerry|gregory "
    "greg|guadalupe lupe lupita|guilherme gui|guillermo memo guille|henry hank harry|ignacio nacho|isabel isa bel|"
    "isabella bella izzy isa|isabelle isa izzy|jacob jake|jacqueline jackie|james jim jimmy jamie|jeffrey "
    "jeff|jennifer "
    "jen jenn jenny|jessica jess jessie|jesus chuy chucho|johannes hannes hans|john johnny jack|jonathan jon "
    "jonny|jose "
    "pepe ze|josef sepp|joseph joe joey|josephine jo josie|joshua josh|juliana ju juli|katharina kathi|katherine kate "
    "katie kathy kat|kathryn kate katie kathy|kenneth ken kenny|kimberly kim|lawrence larry|leonardo leo|louis "
    "lou|luis "
    "lucho|madeline maddie maddy|madison maddie maddy|manuel manu manolo manny|manuela manu|margaret maggie meg peggy|"
    "matthew matt matty|maxime max|maximilian max maxi|maxwell max|megan meg|melissa mel|michael mike mikey mick michi|"
    "mitchell mitch|mohamed mo|mohammed mo|muhammad mo|natalie nat|nathan nate|nathaniel nate nat|nicholas nick nicky "
    "nico|nicolas nico nick|nicole nikki|oliver ollie olly olli|olivia liv|pamela pam|patricia pat patty trish|patrick "
    "pat paddy|peter pete|philip phil|philipp phil|philippe phil|phillip phil|rafael rafa|rafaela rafa|raymond ray|"
    "rebecca becca becky|richard rich rick ricky dick richie|robert rob robbie bob bobby|roberto beto|ronald "
    "ron|russell "
    "russ|samantha sam sammy|samuel sam sammy|santiago santi|sebastian seb basti|sebastien seb|stephanie steph steffi|"
    "stefanie steffi|stephen steve|steven steve|susan sue susie|susanne susi|theodore theo ted teddy|thomas tom tommy|"
    "timothy tim timmy|tobias tobi toby|valentina vale|victoria vicky tori|vincent vince|walter walt|william will bill "
    "billy willy|wolfgang wolf|zachary zach zack zac";

const QHash<QString, QStringList>& nicknameTable() {
    static const QHash<QString, QStringList> table = [] {
        QHash<QString, QStringList> others;
        for (const QString& group : QString::fromUtf8(nicknameGroups).split(u'|')) {
            const QStringList names = group.split(u' ');
            for (const QString& shortForm : names.sliced(1)) {
                others[names.front()] << shortForm;
                others[shortForm] << names.front();
            }
        }
        return others;
    }();
    return table;
}

/// Insertions, deletions, replacements and swaps of neighbours.
int editDistance(QStringView a, QStringView b) {
    const qsizetype width = b.size() + 1;
    QVarLengthArray<int, 400> cost((a.size() + 1) * width, 0);
    for (int i = 0; i <= a.size(); ++i) {
        for (int j = 0; j <= b.size(); ++j) {
            int& here = cost[i * width + j];
            if (i == 0 || j == 0) {
                here = i + j;
                continue;
            }
            here = std::min({cost[(i - 1) * width + j] + 1, cost[i * width + j - 1] + 1,
                             cost[(i - 1) * width + j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                here = std::min(here, cost[(i - 2) * width + j - 2] + 1);
        }
    }
    return cost.back();
}

/// Neighbours on the keyboard, or spellings of one sound.
bool areEasilyConfused(QChar a, QChar b) {
    const QStringView runs(u"qwertyuiop asdfghjkl zxcvbnm qaz wsx edc rfv tgb yhn ujm ik ol ck cs sz iy ij vw gj");
    return runs.contains(QString(a) + b) || runs.contains(QString(b) + a);
}

/// For words one edit apart. Different names mostly differ at an end (Daniel, Daniela), in a letter that is no slip
/// (Hansen, Hanson), or are short (Kim, Kam).
bool isSlip(QStringView a, QStringView b) {
    if (a.size() > b.size())
        std::swap(a, b);
    const qsizetype at = std::mismatch(a.begin(), a.end(), b.begin()).first - a.begin();
    if (a.size() < b.size()) {
        const bool doubled = at > 0 && b[at] == b[at - 1];
        return (doubled && a.size() >= 4) || (at > 0 && at < a.size() && b.size() >= 6);
    }
    if (at + 1 < a.size() && a[at + 1] != b[at + 1])
        return a.size() >= 5 || (a.size() == 4 && at > 0);
    return at > 0 && at + 1 < a.size() && a.size() >= (areEasilyConfused(a[at], b[at]) ? 6 : 9);
}

} // namespace

bool hasDigit(QStringView word) {
    return std::ranges::any_of(word, [](QChar letter) { return letter.isDigit(); });
}

QStringList nicknamesOf(const QString& word) {
    return nicknameTable().value(word);
}

Likeness likeness(const QString& typed, const QString& known) {
    constexpr qsizetype longestWord = 40;
    if (typed == known)
        return Likeness::Same;
    const qsizetype shorter = std::min(typed.size(), known.size());
    const qsizetype longer = std::max(typed.size(), known.size());
    if (hasDigit(typed) || hasDigit(known) || longer > longestWord)
        return Likeness::None;
    const bool begins = typed.startsWith(known) || known.startsWith(typed);
    if (shorter == 1)
        return begins ? Likeness::Initial : Likeness::None;
    if (nicknamesOf(typed).contains(known))
        return Likeness::Nickname;
    const int distance = longer - shorter > 2 ? 3 : editDistance(typed, known);
    if (distance == 1 && longer >= 3) {
        return isSlip(typed, known) && !nicknameTable().contains(typed) ? Likeness::Slip : Likeness::Close;
    }
    if (begins)
        return Likeness::Shortened;
    return distance == 2 && shorter >= 4 ? Likeness::Distant : Likeness::None;
}

} // namespace evensides
