#include "tests/core/io/table/tables.h"

namespace evensides::test {
namespace {

TEST(TableSource, ANumbersFileGetsAdvice) {
    EXPECT_THAT(refusal(fixture("roster.numbers").bytes), HasSubstr("Export To"));
}

TEST(TableSource, AWebPageGetsAdvice) {
    EXPECT_THAT(refusal("<html><table><tr><td>Nils"), HasSubstr("HTML"));
}

TEST(TableSource, BinaryNoiseIsNoTable) {
    EXPECT_THAT(refusal(QByteArray("\x01\x02\x03\x80").repeated(50)), HasSubstr("not a table"));
}

TEST(TableSource, AMissingFileIsAnError) {
    EXPECT_THROW(fixture("missing.csv"), InputError);
}

TEST(TableSource, LimitsAreRefusedByName) {
    EXPECT_EQ(refusal(QByteArray("a,").repeated(limits::columns)), "");
    EXPECT_THAT(refusal(QByteArray("a,").repeated(limits::columns + 1)), HasSubstr("columns"));
    EXPECT_THAT(refusal(QByteArray("a,1\n").repeated(limits::rosterRows + 1)), HasSubstr("rows"));
    EXPECT_THAT(refusal(QByteArray("a,").repeated(900) + QByteArray("\nb").repeated(30'000), {.separator = u','}),
                HasSubstr("cells"));
    EXPECT_THAT(refusal(QByteArray(limits::bytes + 1, Qt::Uninitialized)), HasSubstr("“some file”. It is larger"));
}

} // namespace
} // namespace evensides::test
