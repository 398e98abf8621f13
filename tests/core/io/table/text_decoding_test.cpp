#include "core/io/table/iconv_decoding.h"
#include "core/io/table/text_decoding.h"
#include "tests/core/io/table/tables.h"

namespace evensides::test {
namespace {

struct SavedText {
    const char* name;
    const char* encoding;
    const char* text;
};

void PrintTo(const SavedText& saved, std::ostream* out) {
    *out << saved.encoding;
}

class AFewNames : public testing::TestWithParam<SavedText> {};

TEST_P(AFewNames, AreEnoughToTellTheEncoding) {
    EXPECT_EQ(decodeText(encoded(GetParam().text, GetParam().encoding)).text, QString(GetParam().text));
}

TEST_P(AFewNames, AreDecodedWithoutIcuToo) {
    const QByteArray bytes = encoded(GetParam().text, GetParam().encoding);
    EXPECT_EQ(decodeWithIconv(bytes, decodeText(bytes).encoding.toLatin1()), QString(GetParam().text));
}

TEST(Iconv, MarksWhatItCannotDecodeAndGoesOn) {
    EXPECT_EQ(decodeWithIconv("Ann\xff, Bo", "windows-874"), QString("Ann\ufffd, Bo"));
    EXPECT_FALSE(decodeWithIconv("Ann", "no-such-page"));
}

const std::array savedTexts{
    SavedText{"NordicAndPortuguese", "windows-1252", "Name,Skill\nSøren Ås,3\nConceição O’Neil,4\n"},
    SavedText{"AClubFromManyCountries", "windows-1252",
              "Bjørn Sæther\nHélène Lefèvre\nJosé Peña\nNiccolò Fabbrì\nJoão Simões\nAgnès Müller\nInès Muñoz\n"},
    SavedText{"OldMac", "macintosh", "Name,Skill\nHélène Müller,3\nJosé Peña,4\n"},
    SavedText{"Dos", "IBM850", "Name,Skill\nHélène Müller,3\nJosé Peña,4\n"},
    SavedText{"Polish", "windows-1250", "Name,Skill\nMichał Wąsik,3\nBożena Kośla,4\n"},
    SavedText{"Czech", "windows-1250", "Name,Skill\nJiří Dvořák,3\nPetr Kučera,4\n"},
    SavedText{"Croatian", "windows-1250", "Name,Skill\nIvan Babić,3\nAna Marić,4\n"},
    SavedText{"Hungarian", "windows-1250", "Név,Szint\nKovács Gergő,3\nTóth Enikő,4\n"},
    SavedText{"Turkish", "windows-1254", "Ad,Seviye\nAyşe Yıldız,3\nOğuz Şahin,4\n"},
    SavedText{"Russian", "windows-1251", "Имя,Уровень\nИван Петров,3\nМария Соколова,4\n"},
    SavedText{"Korean", "windows-949", "이름,실력\n한서준,3\n오하린,4\n"},
    SavedText{"Thai", "windows-874", "ชื่อ,ระดับ\nสมชาย ใจดี,3\nวิภา รักเรียน,4\n"},
    SavedText{"Japanese", "Shift_JIS", "名前,レベル\n山田 さくら,3\n佐藤 健太,4\n"},
    SavedText{"Chinese", "GB18030", "姓名,水平\n王小明,3\n张丽华,4\n"},
    SavedText{"Utf16WithNoMark", "UTF-16LE", "Name,Skill\nZoé,3\n"},
    SavedText{"Utf16WithTheHighByteFirst", "UTF-16BE", "Name,Skill\nZoé,3\n"}};

INSTANTIATE_TEST_SUITE_P(TextDecoding, AFewNames, testing::ValuesIn(savedTexts),
                         [](const auto& saved) { return saved.param.name; });

TEST(TextDecoding, AGuessIsReported) {
    EXPECT_THAT(decodeText("Ren\xe9,3").warnings.join(' ').toStdString(), HasSubstr("windows-1252"));
}

TEST(TextDecoding, AChoiceIsObeyedUnderIconvsNameToo) {
    EXPECT_EQ(decodeText("Ren\xe8", "windows-1250").text, "Renč");
    EXPECT_EQ(decodeText(encoded("똠방", "windows-949"), "UHC").text, "똠방");
}

TEST(TextDecoding, AnUnknownChoiceIsRefusedByName) {
    EXPECT_THAT(refusal("a,b", {.encoding = "runes"}), HasSubstr("runes"));
}

TEST(TextDecoding, AWesternLetterTypedIntoUtf8IsKept) {
    EXPECT_EQ(decodeText("Zo\xc3\xa9 No\xc3\xabl, Ren\xe9").text, "Zoé Noël, René");
}

TEST(TextDecoding, AccentsThatWereEncodedTwiceAreMendedAndNoOthers) {
    EXPECT_EQ(decodeText("JosÃ© MÃ¼ller").text, "José Müller");
    EXPECT_EQ(decodeText("JOÃO, Åsa, Øÿ").text, "JOÃO, Åsa, Øÿ");
}

} // namespace
} // namespace evensides::test
