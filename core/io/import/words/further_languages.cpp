#include "core/io/import/words/further_languages.h"

#include "core/io/import/words/folding.h"

#include <QMultiHash>

namespace evensides {
namespace {

QMultiHash<QString, Cue> furtherTitles() {
    const QList<std::pair<QList<Cue>, const char*>> groups{
        {{Cue::Name, Cue::BareName},
         "naam|speler|giocatore|nominativo|nome e cognome|cognome e nome|namn|navn|nimi|spelare|spiller|zawodnik|"
         "imię i nazwisko|nazwisko i imię|imię|jméno|hráč|ad soyad|adı soyadı|isim|adı|oyuncu|имя|фио|игрок|"
         "الاسم|اسم|اللاعب|اسم اللاعب|اسم الطالب|الاسم الكامل|姓名|名字|氏名|名前|이름|성명"},
        {{Cue::FirstName}, "voornaam|roepnaam|förnamn|fornavn|etunimi|الاسم الأول"},
        {{Cue::LastName},
         "cognome|achternaam|efternamn|efternavn|etternavn|sukunimi|nazwisko|příjmení|soyad|soyadı|фамилия|"
         "اسم العائلة|الاسم الأخير"},
        {{Cue::Identifier}, "lp|sıra|sıra no|matricola|номер|الرقم|رقم|序号|学号|编号|番号|学籍番号|번호|학번"},
        {{Cue::Contact},
         "maglia|cellulare|telefoon|numer|numer koszulki|číslo|forma no|телефон|год рождения|رقم القميص|الهاتف|"
         "رقم الهاتف|电话|号码|背番号|등번호"},
        {{Cue::Age}, "età|leeftijd|ålder|ikä|wiek|věk|yaş|возраст|العمر|السن|年龄|年齢|나이"},
        {{Cue::Skill},
         "livello|voto|valutazione|sterkte|cijfer|nivå|taso|poziom|ocena|úroveň|seviye|puan|уровень|рейтинг|оценка|"
         "المستوى|التقييم|المهارة|الدرجة|成绩|水平|レベル|実力|실력|점수"},
        {{Cue::Category},
         "sesso|ruolo|geslacht|positie|klas|kön|køn|kjønn|płeć|pozycja|klasa|cinsiyet|mevki|sınıf|пол|класс|"
         "الجنس|المركز|الصف|性别|班级|性別|学年|성별"},
        {{Cue::Requests},
         "amico|amici|richiesta|richieste|vuole giocare con|vriend|vrienden|vriendje|voorkeur|wil graag bij|kompis|"
         "друг|друзья|صديق|الأصدقاء|طلب صديق|الطلبات"},
        {{Cue::Present}, "presenza|aanwezig|närvarande|obecność|obecny|حاضر|الحضور"},
        {{Cue::Team}, "squadra|drużyna|takım|команда|الفريق|فريق"}};
    QMultiHash<QString, Cue> cues;
    for (const auto& [meanings, titles] : groups) {
        for (const QString& title : QString::fromUtf8(titles).split(u'|')) {
            for (const Cue cue : meanings)
                cues.insert(foldTitle(title), cue);
        }
    }
    return cues;
}

} // namespace

bool hasCueInFurtherLanguage(const QString& title, Cue cue) {
    static const QMultiHash<QString, Cue> cues = furtherTitles();
    QStringView words = title;
    while (!words.isEmpty() && (words.back().isDigit() || words.back() == u' '))
        words.chop(1);
    return cues.contains(words.size() == title.size() ? title : words.toString(), cue);
}

} // namespace evensides
