#include "ui/setup/advanced_section.h"

#include "ui/widgets/labels.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

#include <limits>

namespace evensides {

AdvancedSection::AdvancedSection(Document& document, QWidget* parent)
    : SetupSection(document, parent), m_form(new QFormLayout) {
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_form->setSpacing(6);
    column()->addLayout(m_form);
    addMethods();
    addEffort();
    column()->addSpacing(4);
    column()->addWidget(plainLabel(tr("Category features")));
    const QListWidget* features = addColumnList(tr("Category features"), &Settings::featureColumns);
    QLabel* hint = hintLabel({});
    column()->addWidget(hint);
    onRefresh([features, hint] {
        hint->setText(features->count() > 0 ? tr("The network sees these categories beside the ratings.")
                                            : tr("The roster has no category columns."));
    });

    auto* view = new QPushButton(tr("Embedding view…"));
    auto* model = new QPushButton(tr("Export LP model…"));
    model->setToolTip(plainTooltip(tr("The assignment problem as an LP file, for any other MILP solver.")));
    column()->addSpacing(4);
    column()->addWidget(view);
    column()->addWidget(model);
    connect(view, &QPushButton::clicked, this, &AdvancedSection::embeddingViewRequested);
    connect(model, &QPushButton::clicked, this, &AdvancedSection::lpExportRequested);
}

void AdvancedSection::addMethods() {
    addChoice(
        tr("Method"), {tr("Hybrid"), tr("Paper"), tr("Snake draft"), tr("Genetic"), tr("Adaptive genetic")},
        tr("Hybrid evens out every skill and weighs requests. Paper balances one strength per player, as published. "
           "The others are yardsticks; a snake draft ignores the rules."),
        [](const Settings& shown) { return static_cast<int>(shown.method); },
        [](Settings& edited, int index) { edited.method = static_cast<Method>(index); });
    addChoice(
        tr("Embedding"), {tr("Convolution (GCN)"), tr("Attention (GAT)"), tr("None")},
        tr("The graph network that learns from ratings and requests together."),
        [](const Settings& shown) { return static_cast<int>(shown.embedding); },
        [](Settings& edited, int index) { edited.embedding = static_cast<EmbeddingKind>(index); });
    addChoice(
        tr("Reduction"),
        {tr("Automatic"), tr("Weighted mean"), tr("L2 norm"), tr("Weighted L2 norm"), tr("PCA"), tr("Autoencoder")},
        tr("How a player's ratings become one strength."),
        [](const Settings& shown) { return shown.reduction ? static_cast<int>(*shown.reduction) + 1 : 0; },
        [](Settings& edited, int index) {
            edited.reduction = index > 0 ? std::optional(static_cast<Reduction>(index - 1)) : std::nullopt;
        });
}

void AdvancedSection::addEffort() {
    const auto addNumber = [this](const QString& name, int decimals, double largest, const QString& explanation) {
        auto* box = new QDoubleSpinBox;
        prepare(box, name);
        box->setDecimals(decimals);
        box->setRange(0, largest);
        box->setKeyboardTracking(false);
        box->setToolTip(plainTooltip(explanation));
        m_form->addRow(name, box);
        return box;
    };
    QDoubleSpinBox* seed = addNumber(tr("Seed"), 0, std::numeric_limits<std::uint32_t>::max(),
                                     tr("Without a time limit, the same seed always gives the same teams."));
    QDoubleSpinBox* limit = addNumber(tr("Time limit"), 1, 86'400, tr("Keep improving for up to this long."));
    limit->setSpecialValueText(tr("Automatic"));
    limit->setSuffix(tr(" s", "seconds"));

    connect(seed, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        change(
            tr("Seed"), [&](Settings& edited) { edited.seed = static_cast<std::uint32_t>(value); }, true);
    });
    connect(limit, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        const std::optional<double> seconds = value > 0 ? std::optional(value) : std::nullopt;
        change(
            tr("Time limit"), [&](Settings& edited) { edited.timeLimit = seconds; }, true);
    });
    onRefresh([this, seed, limit] {
        seed->setValue(settings().seed);
        limit->setValue(settings().timeLimit.value_or(0));
    });
}

void AdvancedSection::addChoice(const QString& name, const QStringList& options, const QString& explanation,
                                const std::function<int(const Settings&)>& show,
                                const std::function<void(Settings&, int)>& choose) {
    QComboBox* combo = makeChoice(name, options);
    combo->setToolTip(plainTooltip(explanation));
    m_form->addRow(name, combo);
    connect(combo, &QComboBox::currentIndexChanged, this,
            [this, name, choose](int index) { change(name, [&](Settings& edited) { choose(edited, index); }); });
    onRefresh([this, combo, show] { combo->setCurrentIndex(show(settings())); });
}

} // namespace evensides
