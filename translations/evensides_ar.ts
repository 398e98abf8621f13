<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ar" sourcelanguage="en">
<context>
    <name>Text</name>
    <message>
        <source>Learning who knows whom</source>
        <translation>جارٍ تعلّم من يعرف من</translation>
    </message>
    <message>
        <source>Searching; Ctrl+C keeps the best so far</source>
        <translation>جارٍ البحث؛ اضغط Ctrl+C للاحتفاظ بالأفضل حتى الآن</translation>
    </message>
    <message>
        <source>Proving; Ctrl+C keeps the best so far</source>
        <translation>جارٍ الإثبات؛ اضغط Ctrl+C للاحتفاظ بالأفضل حتى الآن</translation>
    </message>
    <message>
        <source>Stopped early. These are the best teams until then.</source>
        <translation>توقف البحث مبكرًا. هذه أفضل الفرق حتى توقفه.</translation>
    </message>
    <message>
        <source>No other teams that are about as fair were found, so these are the same.</source>
        <translation>لم يُعثر على فرق أخرى تقاربها تكافؤًا، فبقيت الفرق نفسها.</translation>
    </message>
    <message>
        <source>There are no requests to learn from, so the network was skipped.</source>
        <translation>لا توجد طلبات للتعلم منها، فلم تُستخدم الشبكة.</translation>
    </message>
</context>
<context>
    <name>evensides::AboutDialog</name>
    <message>
        <source>About Evensides</source>
        <translation>حول Evensides</translation>
    </message>
    <message>
        <source>Splits a roster into fair teams. Nothing leaves this computer.</source>
        <translation>يقسّم قائمة اللاعبين إلى فرق متكافئة. لا شيء يغادر هذا الحاسوب.</translation>
    </message>
    <message>
        <source>The method extends the paper %1.</source>
        <translation>الطريقة امتداد للورقة البحثية %1.</translation>
    </message>
    <message>
        <source>This is free software: you may share and change it under the %1. It comes with no warranty.</source>
        <translation>هذا برنامج حر: يمكنك مشاركته وتعديله بموجب %1. ويُقدَّم دون أي ضمان.</translation>
    </message>
    <message>
        <source>Built with %1.</source>
        <translation>بُني باستخدام %1.</translation>
    </message>
</context>
<context>
    <name>evensides::AdvancedSection</name>
    <message>
        <source>Category features</source>
        <translation>سمات الفئات</translation>
    </message>
    <message>
        <source>The network sees these categories beside the ratings.</source>
        <translation>ترى الشبكة هذه الفئات إلى جانب التقييمات.</translation>
    </message>
    <message>
        <source>Embedding view…</source>
        <translation>عرض التضمين…</translation>
    </message>
    <message>
        <source>Export LP model…</source>
        <translation>تصدير نموذج LP…</translation>
    </message>
    <message>
        <source>The assignment problem as an LP file, for any other MILP solver.</source>
        <translation>مسألة التوزيع في ملف LP، لأي برنامج آخر لحل مسائل MILP.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>الطريقة</translation>
    </message>
    <message>
        <source>Hybrid</source>
        <translation>الهجينة</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>الورقة البحثية</translation>
    </message>
    <message>
        <source>Snake draft</source>
        <translation>الاختيار بالتناوب</translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation>الجينية</translation>
    </message>
    <message>
        <source>Adaptive genetic</source>
        <translation>الجينية التكيفية</translation>
    </message>
    <message>
        <source>Hybrid evens out every skill and weighs requests. Paper balances one strength per player, as published. The others are yardsticks; a snake draft ignores the rules.</source>
        <translation>الطريقة الهجينة توازن كل مهارة وتراعي الطلبات. طريقة الورقة البحثية توازن قوة واحدة لكل لاعب، كما نُشرت. البقية طرق مرجعية للمقارنة؛ والاختيار بالتناوب يتجاهل القواعد.</translation>
    </message>
    <message>
        <source>Embedding</source>
        <translation>التضمين</translation>
    </message>
    <message>
        <source>Convolution (GCN)</source>
        <translation>الالتفاف (GCN)</translation>
    </message>
    <message>
        <source>Attention (GAT)</source>
        <translation>الانتباه (GAT)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>بلا</translation>
    </message>
    <message>
        <source>The graph network that learns from ratings and requests together.</source>
        <translation>الشبكة العصبية البيانية التي تتعلم من التقييمات والطلبات معًا.</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>الاختزال</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>تلقائي</translation>
    </message>
    <message>
        <source>Weighted mean</source>
        <translation>المتوسط الموزون</translation>
    </message>
    <message>
        <source>L2 norm</source>
        <translation>معيار L2</translation>
    </message>
    <message>
        <source>Weighted L2 norm</source>
        <translation>معيار L2 الموزون</translation>
    </message>
    <message>
        <source>PCA</source>
        <translation>PCA</translation>
    </message>
    <message>
        <source>Autoencoder</source>
        <translation>المرمّز التلقائي</translation>
    </message>
    <message>
        <source>How a player&apos;s ratings become one strength.</source>
        <translation>كيف تتحول تقييمات اللاعب إلى قوة واحدة.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>بذرة العشوائية</translation>
    </message>
    <message>
        <source>Without a time limit, the same seed always gives the same teams.</source>
        <translation>من دون مهلة، تعطي البذرة نفسها الفرق نفسها دائمًا.</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>المهلة</translation>
    </message>
    <message>
        <source>Keep improving for up to this long.</source>
        <translation>مواصلة التحسين حتى هذه المدة على الأكثر.</translation>
    </message>
    <message>
        <source> s</source>
        <comment>seconds</comment>
        <translation> ث</translation>
    </message>
    <message>
        <source>The roster has no category columns.</source>
        <translation>لا توجد أعمدة فئات في القائمة.</translation>
    </message>
</context>
<context>
    <name>evensides::AttendanceDialog</name>
    <message>
        <source>Remember these spellings as nicknames</source>
        <translation>تذكّر هذه التهجئات كألقاب</translation>
    </message>
    <message>
        <source>Who is coming</source>
        <translation>من سيحضر</translation>
    </message>
    <message>
        <source>Tick who is coming</source>
        <translation>وضع علامة على من سيحضر</translation>
    </message>
    <message>
        <source>Who are these?</source>
        <translation>من هؤلاء؟</translation>
    </message>
    <message numerus="yes">
        <source>%Ln other(s) were found in the roster.</source>
        <translation>
            <numerusform>عدد الآخرين الذين وُجدوا في القائمة: %Ln.</numerusform>
            <numerusform>عدد الآخرين الذين وُجدوا في القائمة: %Ln.</numerusform>
            <numerusform>عدد الآخرين الذين وُجدوا في القائمة: %Ln.</numerusform>
            <numerusform>عدد الآخرين الذين وُجدوا في القائمة: %Ln.</numerusform>
            <numerusform>عدد الآخرين الذين وُجدوا في القائمة: %Ln.</numerusform>
            <numerusform>عدد الآخرين الذين وُجدوا في القائمة: %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (could be %2)</source>
        <translation>‏%1 (قد يكون %2)</translation>
    </message>
    <message>
        <source>%1 is out</source>
        <translation>‏%1 لن يحضر</translation>
    </message>
    <message>
        <source>Coming</source>
        <translation>سيحضر</translation>
    </message>
    <message>
        <source>Add as a new player</source>
        <translation>إضافة كلاعب جديد</translation>
    </message>
    <message>
        <source>Someone else</source>
        <translation>شخص آخر</translation>
    </message>
    <message>
        <source>Not coming</source>
        <translation>لن يحضر</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>استبعاد</translation>
    </message>
</context>
<context>
    <name>evensides::Autosave</name>
    <message>
        <source>Your changes cannot be saved automatically, so save them yourself. %1</source>
        <translation>يتعذّر حفظ تغييراتك تلقائيًا، فاحفظها بنفسك. %1</translation>
    </message>
</context>
<context>
    <name>evensides::BalanceSection</name>
    <message>
        <source>Balance (alpha)</source>
        <translation>التوازن (ألفا)</translation>
    </message>
    <message>
        <source>Narrowest gap</source>
        <translation>أصغر فارق</translation>
    </message>
    <message>
        <source>All near average</source>
        <translation>الكل قرب المتوسط</translation>
    </message>
    <message>
        <source>At 0, the gap between the best and the worst team is as small as it can be. At 1, the typical team is as close to average as it can be. Often both give the same teams.</source>
        <translation>عند 0، يكون الفارق بين أفضل فريق وأضعف فريق أصغر ما يمكن. عند 1، يكون الفريق النموذجي أقرب ما يمكن إلى المتوسط. وكثيرًا ما يعطيان الفرق نفسها.</translation>
    </message>
    <message>
        <source>Spread strongest and weakest</source>
        <translation>توزيع الأقوى والأضعف</translation>
    </message>
    <message>
        <source>Tiers: the strongest players go to different teams, and so do the weakest and those with no ratings. Each team gets a like spread of strength.</source>
        <translation>المستويات: يوزَّع أقوى اللاعبين على فرق مختلفة، وكذلك الأضعف ومن ليست لهم تقييمات. ويتقارب تشتت القوة في كل الفرق.</translation>
    </message>
</context>
<context>
    <name>evensides::BoardGestures</name>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation>
            <numerusform>%Ln لاعب</numerusform>
            <numerusform>لاعب واحد</numerusform>
            <numerusform>لاعبان</numerusform>
            <numerusform>%Ln لاعبين</numerusform>
            <numerusform>%Ln لاعبًا</numerusform>
            <numerusform>%Ln لاعب</numerusform>
        </translation>
    </message>
    <message>
        <source>Arrow keys to aim, Enter to drop, Esc to cancel</source>
        <translation>الأسهم للتوجيه، وEnter للإفلات، وEsc للإلغاء</translation>
    </message>
</context>
<context>
    <name>evensides::BoardMenu</name>
    <message>
        <source>&amp;Move to</source>
        <translation>&amp;نقل إلى</translation>
    </message>
    <message>
        <source>&amp;Swap with</source>
        <translation>ت&amp;بديل مع</translation>
    </message>
    <message>
        <source>Un&amp;lock	L</source>
        <translation>إلغاء الت&amp;ثبيت	L</translation>
    </message>
    <message>
        <source>&amp;Lock	L</source>
        <translation>ت&amp;ثبيت	L</translation>
    </message>
    <message>
        <source>Take &amp;off the team	Del</source>
        <translation>إ&amp;خراج من الفريق	Del</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Rename team	F2</source>
        <translation>إعادة ت&amp;سمية الفريق	F2</translation>
    </message>
    <message>
        <source>Team &amp;colour</source>
        <translation>&amp;لون الفريق</translation>
    </message>
    <message>
        <source>Unlock &amp;team</source>
        <translation>إلغاء تثبيت ال&amp;فريق</translation>
    </message>
    <message>
        <source>Lock &amp;team</source>
        <translation>تثبيت ال&amp;فريق</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>أحمر</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>برتقالي</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>أصفر</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>أخضر</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>أزرق</translation>
    </message>
    <message>
        <source>Light blue</source>
        <translation>أزرق فاتح</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>بنفسجي</translation>
    </message>
    <message>
        <source>Pink</source>
        <translation>وردي</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>أسود</translation>
    </message>
    <message>
        <source>White</source>
        <translation>أبيض</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>لون آخر…</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>تلقائي</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>من %1 إلى %2</translation>
    </message>
    <message>
        <source>Re-&amp;form %1</source>
        <translation>إ&amp;عادة تشكيل %1</translation>
    </message>
    <message>
        <source>&amp;Another option for %1</source>
        <translation>خيا&amp;ر آخر لـ%1</translation>
    </message>
</context>
<context>
    <name>evensides::ChartView</name>
    <message>
        <source>Save picture…</source>
        <translation>حفظ الصورة…</translation>
    </message>
    <message>
        <source>Copy picture</source>
        <translation>نسخ الصورة</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>رسم بياني</translation>
    </message>
    <message>
        <source>Save picture</source>
        <translation>حفظ الصورة</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>صورة PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>رسم SVG</translation>
    </message>
    <message>
        <source>The picture was not saved.</source>
        <translation>لم تُحفظ الصورة.</translation>
    </message>
</context>
<context>
    <name>evensides::ChartsPage</name>
    <message>
        <source>Skills by team</source>
        <translation>المهارات حسب الفريق</translation>
    </message>
    <message>
        <source>Strength by team</source>
        <translation>القوة حسب الفريق</translation>
    </message>
    <message>
        <source>Skill profiles</source>
        <translation>ملامح المهارات</translation>
    </message>
    <message>
        <source>Inequality (Gini)</source>
        <translation>التفاوت (جيني)</translation>
    </message>
    <message>
        <source>Lorenz curves</source>
        <translation>منحنيات لورنز</translation>
    </message>
    <message>
        <source>Friendship</source>
        <translation>الصداقة</translation>
    </message>
    <message>
        <source>Figures by team</source>
        <translation>الأرقام حسب الفريق</translation>
    </message>
    <message>
        <source>Form teams</source>
        <translation>تشكيل الفرق</translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation>لم تُشكَّل الفرق بعد</translation>
    </message>
    <message>
        <source>Once there are teams, the charts here show how fair they are.</source>
        <translation>بعد تشكيل الفرق، تبيّن الرسوم هنا مدى تكافئها.</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>الرسوم</translation>
    </message>
    <message>
        <source>Teams in view</source>
        <translation>الفرق المعروضة</translation>
    </message>
    <message>
        <source>Highlight</source>
        <translation>إبراز</translation>
    </message>
    <message>
        <source>Update teams</source>
        <translation>تحديث الفرق</translation>
    </message>
    <message>
        <source>Make the teams fair again with as few moves as possible</source>
        <translation>إعادة التكافؤ إلى الفرق بأقل تنقلات ممكنة</translation>
    </message>
    <message>
        <source>No team</source>
        <translation>بلا فريق</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>من %1 إلى %2</translation>
    </message>
    <message>
        <source>Categories by team</source>
        <translation>الفئات حسب الفريق</translation>
    </message>
    <message>
        <source>Nothing to chart</source>
        <translation>لا شيء لرسمه</translation>
    </message>
    <message>
        <source>Charts need ratings, categories or requests. Add a skill on the Players page.</source>
        <translation>تحتاج الرسوم إلى تقييمات أو فئات أو طلبات. أضف مهارة في صفحة «اللاعبون».</translation>
    </message>
    <message>
        <source>Wishes granted</source>
        <translation>الرغبات الملبّاة</translation>
    </message>
    <message>
        <source>Fairness in figures</source>
        <translation>التكافؤ بالأرقام</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>الإحصاءات</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>‏%1:‏ %2</translation>
    </message>
    <message>
        <source>This division has no teams yet.</source>
        <translation>لم تُشكَّل فرق هذا القسم بعد.</translation>
    </message>
</context>
<context>
    <name>evensides::ColumnDialog</name>
    <message>
        <source>Convert the ratings to the new scale</source>
        <translation>تحويل التقييمات إلى السلّم الجديد</translation>
    </message>
    <message>
        <source>Edit column</source>
        <translation>تعديل العمود</translation>
    </message>
    <message>
        <source>Add skill or column</source>
        <translation>إضافة مهارة أو عمود</translation>
    </message>
    <message>
        <source>Higher is better</source>
        <translation>الأعلى أفضل</translation>
    </message>
    <message>
        <source>Lower is better</source>
        <translation>الأقل أفضل</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>الا&amp;سم</translation>
    </message>
    <message>
        <source>&amp;Holds</source>
        <translation>ال&amp;محتوى</translation>
    </message>
    <message>
        <source>Scale &amp;from</source>
        <translation>&amp;بداية السلّم</translation>
    </message>
    <message>
        <source>Scale &amp;to</source>
        <translation>&amp;نهاية السلّم</translation>
    </message>
    <message>
        <source>&amp;Direction</source>
        <translation>الا&amp;تجاه</translation>
    </message>
    <message>
        <source>A skill to balance</source>
        <translation>مهارة تُوازَن بها الفرق</translation>
    </message>
    <message>
        <source>A category, such as position</source>
        <translation>فئة، مثل المركز</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>ملاحظات</translation>
    </message>
    <message>
        <source>Both ends of the scale must be numbers.</source>
        <translation>يجب أن يكون طرفا السلّم عددين.</translation>
    </message>
    <message>
        <source>Add column</source>
        <translation>إضافة عمود</translation>
    </message>
</context>
<context>
    <name>evensides::ColumnPanel</name>
    <message>
        <source>&amp;Read as</source>
        <translation>ي&amp;قرأ على أنه</translation>
    </message>
    <message>
        <source>Lowest rating</source>
        <translation>أدنى تقييم</translation>
    </message>
    <message>
        <source>Highest rating</source>
        <translation>أعلى تقييم</translation>
    </message>
    <message>
        <source>&amp;Lower is better</source>
        <translation>الأقل أف&amp;ضل</translation>
    </message>
    <message>
        <source>S&amp;cale</source>
        <translation>ال&amp;سلّم</translation>
    </message>
    <message>
        <source>&amp;Words, the weakest first</source>
        <translation>ال&amp;كلمات، بدءًا بالأضعف</translation>
    </message>
    <message>
        <source>&amp;Up</source>
        <translation>ر&amp;فع</translation>
    </message>
    <message>
        <source>Dow&amp;n</source>
        <translation>&amp;خفض</translation>
    </message>
    <message>
        <source>Tick the columns in which other people rated the same skill.</source>
        <translation>ضع علامة على الأعمدة التي قيّم فيها آخرون المهارة نفسها.</translation>
    </message>
    <message>
        <source>&amp;Average with</source>
        <translation>ال&amp;متوسط مع</translation>
    </message>
</context>
<context>
    <name>evensides::ColumnRow</name>
    <message>
        <source>Teams in %1</source>
        <translation>الفرق في %1</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>تجاهل</translation>
    </message>
    <message>
        <source>The column has no say in the teams.</source>
        <translation>لا أثر للعمود في الفرق.</translation>
    </message>
    <message>
        <source>Mix evenly</source>
        <translation>مزج بالتساوي</translation>
    </message>
    <message>
        <source>Each team gets its share of each value: a wish, not a rule.</source>
        <translation>ينال كل فريق حصته من كل قيمة: رغبة وليست قاعدة.</translation>
    </message>
    <message>
        <source>Job of %1</source>
        <translation>وظيفة %1</translation>
    </message>
    <message>
        <source>%1?</source>
        <extracomment>A button that gives a column the job that it most likely has, such as &quot;Line-up&quot;.</extracomment>
        <translation>%1؟</translation>
    </message>
    <message>
        <source>Suggested for %1: %2</source>
        <translation>المقترح لـ%1: %2</translation>
    </message>
    <message>
        <source>Also: %1</source>
        <translation>أيضًا: %1</translation>
    </message>
    <message>
        <source>Teams in each:</source>
        <translation>الفرق في كل قسم:</translation>
    </message>
    <message>
        <source>Every team fields:</source>
        <translation>يُشرك كل فريق:</translation>
    </message>
    <message>
        <source>Mixed, but never just one:</source>
        <translation>مزج، دون أن يبقى أحد وحده:</translation>
    </message>
    <message>
        <source>Never just one:</source>
        <translation>لا يبقى أحد وحده:</translation>
    </message>
    <message>
        <source>Also mixed evenly.</source>
        <translation>ويُمزج بالتساوي أيضًا.</translation>
    </message>
    <message>
        <source>%1 in each team</source>
        <translation>‏%1 في كل فريق</translation>
    </message>
    <message>
        <source>Nobody is the only %1</source>
        <translation>لا أحد وحده من فئة %1</translation>
    </message>
</context>
<context>
    <name>evensides::ColumnsSection</name>
    <message>
        <source>Give each column the job that is suggested beneath it</source>
        <translation>إعطاء كل عمود الوظيفة المقترحة تحته</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>الأعمدة</translation>
    </message>
    <message numerus="yes">
        <source>Take %n suggestion(s)</source>
        <translation>
            <numerusform>قبول %Ln اقتراح</numerusform>
            <numerusform>قبول اقتراح واحد</numerusform>
            <numerusform>قبول اقتراحين</numerusform>
            <numerusform>قبول %Ln اقتراحات</numerusform>
            <numerusform>قبول %Ln اقتراحًا</numerusform>
            <numerusform>قبول %Ln اقتراح</numerusform>
        </translation>
    </message>
    <message>
        <source>Change the job of “%1”</source>
        <translation>تغيير وظيفة «%1»</translation>
    </message>
    <message>
        <source>Take the suggested jobs</source>
        <translation>قبول الوظائف المقترحة</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>‏%1:‏ %2</translation>
    </message>
</context>
<context>
    <name>evensides::ComparePage</name>
    <message>
        <source>Compare</source>
        <translation>مقارنة</translation>
    </message>
    <message>
        <source>Progress of the comparison</source>
        <translation>تقدّم المقارنة</translation>
    </message>
    <message>
        <source>Export comparison</source>
        <translation>تصدير المقارنة</translation>
    </message>
    <message>
        <source>Charts as PDF…</source>
        <translation>الرسوم بصيغة PDF…</translation>
    </message>
    <message>
        <source>Figures as CSV…</source>
        <translation>الأرقام بصيغة CSV…</translation>
    </message>
    <message>
        <source>See what a setting changes</source>
        <translation>اكتشف أثر تغيير إعداد</translation>
    </message>
    <message>
        <source>Compare forms teams for each value above and shows them side by side.</source>
        <translation>تشكّل المقارنة فرقًا لكل قيمة أعلاه وتعرضها جنبًا إلى جنب.</translation>
    </message>
    <message>
        <source>Your own teams stay as they are until you choose others.</source>
        <translation>تبقى فرقك كما هي حتى تختار غيرها.</translation>
    </message>
    <message>
        <source>Views of the comparison</source>
        <translation>طرق عرض المقارنة</translation>
    </message>
    <message>
        <source>Heatmaps</source>
        <translation>خرائط حرارية</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>المقاييس</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>المفاضلة</translation>
    </message>
    <message>
        <source>Who moves</source>
        <translation>من ينتقل</translation>
    </message>
    <message>
        <source>Use these teams</source>
        <translation>اعتماد هذه الفرق</translation>
    </message>
    <message>
        <source>Take over the chosen run&apos;s teams and its setting. This can be undone.</source>
        <translation>اعتماد فرق المحاولة المختارة وإعدادها. يمكن التراجع عن ذلك.</translation>
    </message>
    <message>
        <source>Use the teams of %1</source>
        <translation>اعتماد فرق %1</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>مقارنة</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>إيقاف</translation>
    </message>
    <message>
        <source>Players, rules or settings have changed since these runs. Compare again to use one.</source>
        <translation>حدث تغيير في اللاعبين أو القواعد أو الإعدادات منذ هذه المحاولات. أعد المقارنة لاعتماد إحداها.</translation>
    </message>
    <message>
        <source>These rules cannot all be met:</source>
        <translation>لا يمكن استيفاء هذه القواعد معًا:</translation>
    </message>
    <message>
        <source>Nothing to compare</source>
        <translation>لا شيء للمقارنة</translation>
    </message>
    <message>
        <source>Settings make a difference only for players with ratings or requests.</source>
        <translation>لا تؤثر الإعدادات إلا إذا كان للاعبين تقييمات أو طلبات.</translation>
    </message>
    <message>
        <source>Show me options</source>
        <translation>عرض الخيارات</translation>
    </message>
    <message>
        <source>A few clearly different teams, from the most even to those with the most friends</source>
        <translation>بضعة توزيعات مختلفة بوضوح، من الأكثر تكافؤًا إلى الأكثر جمعًا للأصدقاء</translation>
    </message>
    <message>
        <source>Looking for options…</source>
        <translation>جارٍ البحث عن خيارات…</translation>
    </message>
    <message>
        <source>“Show me options” finds a few, from the most even to those with the most friends.</source>
        <translation>يجد «عرض الخيارات» بضعة خيارات، من الأكثر تكافؤًا إلى الأكثر جمعًا للأصدقاء.</translation>
    </message>
</context>
<context>
    <name>evensides::ConflictPanel</name>
    <message>
        <source>These cannot all be met</source>
        <translation>لا يمكن استيفاء هذه معًا</translation>
    </message>
    <message>
        <source>Give up or change any one of them to end this conflict.</source>
        <translation>تخلَّ عن أي منها أو غيّرها لإنهاء هذا التعارض.</translation>
    </message>
    <message>
        <source>Change under Setup</source>
        <translation>تغيير في «الإعداد»</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>تعطيل</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>إلغاء التثبيت</translation>
    </message>
    <message>
        <source>Only for “%1”</source>
        <translation>لـ«%1» فقط</translation>
    </message>
    <message>
        <source>Switch off “%1”</source>
        <translation>تعطيل «%1»</translation>
    </message>
</context>
<context>
    <name>evensides::DivisionBox</name>
    <message>
        <source>Division</source>
        <translation>القسم</translation>
    </message>
    <message>
        <source>The division on show</source>
        <translation>القسم المعروض</translation>
    </message>
    <message>
        <source>All divisions</source>
        <translation>كل الأقسام</translation>
    </message>
</context>
<context>
    <name>evensides::DivisionHeading</name>
    <message>
        <source>Another option</source>
        <translation>خيار آخر</translation>
    </message>
    <message>
        <source>Re-form this division</source>
        <translation>إعادة تشكيل هذا القسم</translation>
    </message>
    <message>
        <source>Different teams for %1. The other divisions stay as they are.</source>
        <translation>فرق مختلفة لـ%1. تبقى الأقسام الأخرى كما هي.</translation>
    </message>
    <message>
        <source>Forms %1 anew. The other divisions stay as they are.</source>
        <translation>يعيد تشكيل %1. تبقى الأقسام الأخرى كما هي.</translation>
    </message>
</context>
<context>
    <name>evensides::DoubtfulNamesModel</name>
    <message>
        <source>Player</source>
        <translation>اللاعب</translation>
    </message>
    <message>
        <source>Wrote</source>
        <translation>ما كتبه</translation>
    </message>
    <message>
        <source>Best guess</source>
        <translation>الأرجح</translation>
    </message>
</context>
<context>
    <name>evensides::EmbeddingDialog</name>
    <message>
        <source>Teams are balanced on network strength alone.</source>
        <translation>تُوازَن الفرق بقوة الشبكة وحدها.</translation>
    </message>
    <message>
        <source>The network helps to estimate blank ratings.</source>
        <translation>تساعد الشبكة في تقدير التقييمات الفارغة.</translation>
    </message>
    <message>
        <source>Embedding</source>
        <translation>التضمين</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>التدريب</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>إي&amp;قاف</translation>
    </message>
    <message>
        <source>&amp;Train now</source>
        <translation>&amp;درّب الآن</translation>
    </message>
    <message>
        <source>Training the network…</source>
        <translation>جارٍ تدريب الشبكة…</translation>
    </message>
    <message>
        <source>It learns from this roster alone. Nothing leaves the computer.</source>
        <translation>تتعلم من هذه القائمة وحدها. لا شيء يغادر الحاسوب.</translation>
    </message>
    <message>
        <source>No network is in use</source>
        <translation>لا توجد شبكة مستخدمة</translation>
    </message>
    <message>
        <source>The network has not learnt this roster yet</source>
        <translation>لم تتعلم الشبكة هذه القائمة بعد</translation>
    </message>
    <message>
        <source>Forming teams trains it. Or train it now, to see where it places each player.</source>
        <translation>تتدرب عند تشكيل الفرق. أو درّبها الآن لترى أين تضع كل لاعب.</translation>
    </message>
    <message>
        <source>It is switched off. Choose GCN or GAT under Advanced.</source>
        <translation>إنها معطّلة. اختر GCN أو GAT في قسم «متقدم».</translation>
    </message>
    <message>
        <source>It needs players with ratings.</source>
        <translation>تحتاج إلى لاعبين لهم تقييمات.</translation>
    </message>
    <message>
        <source>It learns from requests, and today&apos;s players have none. Add some on the Relationships page.</source>
        <translation>تتعلم من الطلبات، وليس للاعبي اليوم طلبات. أضف بعضها في صفحة «العلاقات».</translation>
    </message>
    <message>
        <source>Network strength decides only between teams that are otherwise equal.</source>
        <translation>لا تحسم قوة الشبكة إلا بين فرق متساوية فيما عدا ذلك.</translation>
    </message>
    <message numerus="yes">
        <source>So do %n pair(s) of friends of friends.</source>
        <translation>
            <numerusform>وكذلك أزواج أصدقاء الأصدقاء، وعددها %Ln.</numerusform>
            <numerusform>وكذلك أزواج أصدقاء الأصدقاء، وعددها %Ln.</numerusform>
            <numerusform>وكذلك أزواج أصدقاء الأصدقاء، وعددها %Ln.</numerusform>
            <numerusform>وكذلك أزواج أصدقاء الأصدقاء، وعددها %Ln.</numerusform>
            <numerusform>وكذلك أزواج أصدقاء الأصدقاء، وعددها %Ln.</numerusform>
            <numerusform>وكذلك أزواج أصدقاء الأصدقاء، وعددها %Ln.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::EmbeddingPanel</name>
    <message>
        <source>Ratings</source>
        <translation>التقييمات</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>الطلبات</translation>
    </message>
    <message>
        <source>What the map shows</source>
        <translation>ما تعرضه الخريطة</translation>
    </message>
    <message>
        <source>&amp;Map of</source>
        <translation>&amp;خريطة</translation>
    </message>
    <message>
        <source>Players by ratings</source>
        <translation>اللاعبون حسب التقييمات</translation>
    </message>
    <message>
        <source>Close players are rated alike, friends included. Fair teams are spread all over the map.</source>
        <translation>اللاعبون المتقاربون تقييماتهم متشابهة، مع احتساب أصدقائهم. الفرق المتكافئة تنتشر في الخريطة كلها.</translation>
    </message>
    <message>
        <source>Players by requests</source>
        <translation>اللاعبون حسب الطلبات</translation>
    </message>
    <message>
        <source>Close players move in the same circles. Teams that keep friends together form clusters.</source>
        <translation>اللاعبون المتقاربون من دائرة أصدقاء واحدة. الفرق التي تجمع الأصدقاء تشكّل عناقيد.</translation>
    </message>
    <message>
        <source>Select a player to see their friends and both strengths.</source>
        <translation>حدّد لاعبًا لترى أصدقاءه وقوّتيه.</translation>
    </message>
</context>
<context>
    <name>evensides::ExportActions</name>
    <message>
        <source>Export &amp;CSV…</source>
        <translation>&amp;تصدير CSV…</translation>
    </message>
    <message>
        <source>Your own columns and rows, plus each player&apos;s team</source>
        <translation>أعمدتك وصفوفك كما هي، مع فريق كل لاعب</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Export &amp;workbook…</source>
        <translation>تصدير م&amp;صنف…</translation>
    </message>
    <message>
        <source>The roster, the teams and a summary, for Excel</source>
        <translation>القائمة والفرق وملخص، لبرنامج Excel</translation>
    </message>
    <message>
        <source>Export organiser&apos;s &amp;report…</source>
        <translation>تصدير ت&amp;قرير المنظم…</translation>
    </message>
    <message>
        <source>A PDF with ratings, charts, rules and refused requests</source>
        <translation>ملف PDF فيه التقييمات والرسوم والقواعد والطلبات المرفوضة</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>Export &amp;families&apos; sheet…</source>
        <translation>تصدير &amp;كشف الأهالي…</translation>
    </message>
    <message>
        <source>Only names and teams, in alphabetical order</source>
        <translation>الأسماء والفرق فقط، بالترتيب الأبجدي</translation>
    </message>
    <message>
        <source>&amp;Print organiser&apos;s report…</source>
        <translation>&amp;طباعة تقرير المنظم…</translation>
    </message>
    <message>
        <source>With ratings, charts, rules and refused requests</source>
        <translation>مع التقييمات والرسوم والقواعد والطلبات المرفوضة</translation>
    </message>
    <message>
        <source>Print families&apos; s&amp;heet…</source>
        <translation>طباعة ك&amp;شف الأهالي…</translation>
    </message>
    <message>
        <source>Copy &amp;teams</source>
        <translation>ن&amp;سخ الفرق</translation>
    </message>
    <message>
        <source>Names and teams as plain text, for a group chat</source>
        <translation>الأسماء والفرق نصًا عاديًا، لمحادثة جماعية</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>These teams may not be ready.</source>
        <translation>قد لا تكون هذه الفرق جاهزة.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>تصدير</translation>
    </message>
    <message>
        <source>Use them anyway</source>
        <translation>استخدامها رغم ذلك</translation>
    </message>
    <message>
        <source>families</source>
        <extracomment>These become part of a file name.</extracomment>
        <translation>الأهالي</translation>
    </message>
    <message>
        <source>report</source>
        <translation>تقرير</translation>
    </message>
    <message>
        <source>teams</source>
        <translation>الفرق</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>تم تصدير %1.</translation>
    </message>
    <message>
        <source>Copied the teams.</source>
        <translation>تم نسخ الفرق.</translation>
    </message>
</context>
<context>
    <name>evensides::FormatBar</name>
    <message>
        <source>&amp;Sheet</source>
        <translation>ال&amp;ورقة</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>ال&amp;ترميز</translation>
    </message>
    <message>
        <source>Se&amp;parator</source>
        <translation>الفا&amp;صل</translation>
    </message>
    <message>
        <source>&amp;Titles in row</source>
        <translation>صف ال&amp;عناوين</translation>
    </message>
    <message>
        <source>&amp;Decimals</source>
        <translation>العلامة الع&amp;شرية</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>فاصلة</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>فاصلة منقوطة</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>علامة جدولة</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>خط عمودي</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>مسافة</translation>
    </message>
    <message>
        <source>None</source>
        <translation>بلا</translation>
    </message>
</context>
<context>
    <name>evensides::FormingJob</name>
    <message>
        <source>Update teams</source>
        <translation>تحديث الفرق</translation>
    </message>
    <message>
        <source>Mix up teams</source>
        <translation>خلط الفرق</translation>
    </message>
    <message>
        <source>Another option</source>
        <translation>خيار آخر</translation>
    </message>
    <message>
        <source>Form teams</source>
        <translation>تشكيل الفرق</translation>
    </message>
    <message>
        <source>The search was stopped, because your change affects the teams.</source>
        <translation>أُوقف البحث لأن تغييرك يؤثر في الفرق.</translation>
    </message>
    <message>
        <source>Re-form %1</source>
        <translation>إعادة تشكيل %1</translation>
    </message>
</context>
<context>
    <name>evensides::FriendsSection</name>
    <message>
        <source>Friends</source>
        <translation>الأصدقاء</translation>
    </message>
    <message>
        <source>Ignore requests</source>
        <translation>تجاهل الطلبات</translation>
    </message>
    <message>
        <source>Friends first</source>
        <translation>الأصدقاء أولًا</translation>
    </message>
    <message>
        <source>Chemistry: how much requests and friction count against even teams. Rules hold at any setting.</source>
        <translation>الانسجام: وزن الطلبات والخلافات مقابل تكافؤ الفرق. تُطبَّق القواعد مهما كانت القيمة.</translation>
    </message>
    <message>
        <source>Mutual requests only</source>
        <translation>الطلبات المتبادلة فقط</translation>
    </message>
    <message>
        <source>A request counts only if both players asked for each other.</source>
        <translation>لا يُحتسب الطلب إلا إذا طلب كل من اللاعبَين الآخر.</translation>
    </message>
    <message>
        <source>The method chosen under Advanced does not weigh requests.</source>
        <translation>الطريقة المختارة في قسم «متقدم» لا تراعي الطلبات.</translation>
    </message>
</context>
<context>
    <name>evensides::GradedSection</name>
    <message>
        <source>Graded teams</source>
        <translation>فرق متدرجة</translation>
    </message>
    <message>
        <source>Even sides</source>
        <translation>فرق متكافئة</translation>
    </message>
    <message>
        <source>A, B and C side</source>
        <translation>فرق أ وب وج</translation>
    </message>
    <message>
        <source>Teams that are unequal on purpose. At the far end the first team has the strongest players, the second the next, and so on.</source>
        <translation>فرق متفاوتة عن قصد. عند أقصى المؤشر يضم الفريق الأول أقوى اللاعبين، والثاني من يليهم، وهكذا.</translation>
    </message>
</context>
<context>
    <name>evensides::GraphActions</name>
    <message>
        <source>Change link</source>
        <translation>تغيير الرابط</translation>
    </message>
    <message>
        <source>Add link</source>
        <translation>إضافة رابط</translation>
    </message>
    <message>
        <source>Move in the graph</source>
        <translation>تحريك في المخطط</translation>
    </message>
    <message>
        <source>Add player</source>
        <translation>إضافة لاعب</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n link(s)</source>
        <translation>
            <numerusform>إزالة %Ln رابط</numerusform>
            <numerusform>إزالة رابط واحد</numerusform>
            <numerusform>إزالة رابطين</numerusform>
            <numerusform>إزالة %Ln روابط</numerusform>
            <numerusform>إزالة %Ln رابطًا</numerusform>
            <numerusform>إزالة %Ln رابط</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove %n player(s)</source>
        <translation>
            <numerusform>إزالة %Ln لاعب</numerusform>
            <numerusform>إزالة لاعب واحد</numerusform>
            <numerusform>إزالة لاعبَين</numerusform>
            <numerusform>إزالة %Ln لاعبين</numerusform>
            <numerusform>إزالة %Ln لاعبًا</numerusform>
            <numerusform>إزالة %Ln لاعب</numerusform>
        </translation>
    </message>
    <message>
        <source>Add link…</source>
        <translation>إضافة رابط…</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>الوزن</translation>
    </message>
    <message>
        <source>Change link…</source>
        <translation>تغيير الرابط…</translation>
    </message>
    <message>
        <source>Edit player</source>
        <translation>تعديل اللاعب</translation>
    </message>
</context>
<context>
    <name>evensides::GraphGestures</name>
    <message>
        <source>Drop on another player to change the link.</source>
        <translation>أفلت على لاعب آخر لتغيير الرابط.</translation>
    </message>
    <message>
        <source>Drop on a player to link them.</source>
        <translation>أفلت على لاعب للربط بينهما.</translation>
    </message>
    <message>
        <source>Drop on a player to link them, or on a free spot to move there.</source>
        <translation>أفلت على لاعب للربط بينهما، أو على مكان فارغ للنقل إليه.</translation>
    </message>
</context>
<context>
    <name>evensides::GraphLegend</name>
    <message>
        <source>Legend</source>
        <translation>مفتاح الرموز</translation>
    </message>
    <message>
        <source>Request not met (%L1)</source>
        <translation>طلب لم يُلبَّ (%L1)</translation>
    </message>
    <message>
        <source>Size is strength</source>
        <translation>الحجم يمثل القوة</translation>
    </message>
    <message>
        <source>Colour is team</source>
        <translation>اللون يمثل الفريق</translation>
    </message>
</context>
<context>
    <name>evensides::GraphView</name>
    <message>
        <source>Relationships graph</source>
        <translation>مخطط العلاقات</translation>
    </message>
    <message>
        <source>The table of links shows the same, and can be edited by keyboard.</source>
        <translation>يعرض جدول الروابط المعلومات نفسها، ويمكن تعديله بلوحة المفاتيح.</translation>
    </message>
    <message>
        <source>Tidy up the graph</source>
        <translation>ترتيب المخطط</translation>
    </message>
    <message>
        <source>Arranging the players…</source>
        <translation>جارٍ ترتيب اللاعبين…</translation>
    </message>
    <message>
        <source>No players yet. Double-click to add one.</source>
        <translation>لا يوجد لاعبون بعد. انقر نقرًا مزدوجًا لإضافة لاعب.</translation>
    </message>
</context>
<context>
    <name>evensides::ImportDialog</name>
    <message>
        <source>Import: %1</source>
        <translation>استيراد: %1</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation>
            <numerusform>%Ln لاعب</numerusform>
            <numerusform>لاعب واحد</numerusform>
            <numerusform>لاعبان</numerusform>
            <numerusform>%Ln لاعبين</numerusform>
            <numerusform>%Ln لاعبًا</numerusform>
            <numerusform>%Ln لاعب</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n skill(s)</source>
        <translation>
            <numerusform>%Ln مهارة</numerusform>
            <numerusform>مهارة واحدة</numerusform>
            <numerusform>مهارتان</numerusform>
            <numerusform>%Ln مهارات</numerusform>
            <numerusform>%Ln مهارة</numerusform>
            <numerusform>%Ln مهارة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n relationship(s)</source>
        <translation>
            <numerusform>%Ln علاقة</numerusform>
            <numerusform>علاقة واحدة</numerusform>
            <numerusform>علاقتان</numerusform>
            <numerusform>%Ln علاقات</numerusform>
            <numerusform>%Ln علاقة</numerusform>
            <numerusform>%Ln علاقة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s)</source>
        <translation>
            <numerusform>%Ln فريق</numerusform>
            <numerusform>فريق واحد</numerusform>
            <numerusform>فريقان</numerusform>
            <numerusform>%Ln فرق</numerusform>
            <numerusform>%Ln فريقًا</numerusform>
            <numerusform>%Ln فريق</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::JobList</name>
    <message>
        <source>These rules come from the roster. Change them under Columns in the Setup panel.</source>
        <translation>هذه القواعد مصدرها القائمة. غيّرها من «الأعمدة» في لوحة الإعداد.</translation>
    </message>
    <message>
        <source>Met</source>
        <translation>مستوفاة</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>مخالَفة</translation>
    </message>
</context>
<context>
    <name>evensides::KeepTeamsAction</name>
    <message>
        <source>Keep these teams</source>
        <translation>الاحتفاظ بهذه الفرق</translation>
    </message>
    <message>
        <source>Kept as round %1.</source>
        <translation>حُفظت بوصفها الجولة %1.</translation>
    </message>
    <message>
        <source>Add them to the season as today’s round, so that new teams avoid these pairs</source>
        <translation>إضافتها إلى الموسم بوصفها جولة اليوم، لتتجنب الفرق الجديدة هذه الأزواج</translation>
    </message>
    <message>
        <source>Keep these &amp;teams</source>
        <translation>الاحت&amp;فاظ بهذه الفرق</translation>
    </message>
    <message>
        <source>Update kep&amp;t round %1</source>
        <translation>تحديث الجولة المح&amp;فوظة %1</translation>
    </message>
    <message>
        <source>Kep&amp;t as round %1</source>
        <translation>مح&amp;فوظة بوصفها الجولة %1</translation>
    </message>
</context>
<context>
    <name>evensides::LikelyLinksMenu</name>
    <message numerus="yes">
        <source>%1 and %2: %n friend(s) in common</source>
        <translation>
            <numerusform>‏%1 و%2: الأصدقاء المشتركون %Ln</numerusform>
            <numerusform>‏%1 و%2: الأصدقاء المشتركون %Ln</numerusform>
            <numerusform>‏%1 و%2: الأصدقاء المشتركون %Ln</numerusform>
            <numerusform>‏%1 و%2: الأصدقاء المشتركون %Ln</numerusform>
            <numerusform>‏%1 و%2: الأصدقاء المشتركون %Ln</numerusform>
            <numerusform>‏%1 و%2: الأصدقاء المشتركون %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>No likely links were found</source>
        <translation>لم يُعثر على روابط محتملة</translation>
    </message>
</context>
<context>
    <name>evensides::MainWindow</name>
    <message>
        <source>&amp;Export</source>
        <translation>ت&amp;صدير</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>حُفظ باسم %1.</translation>
    </message>
    <message>
        <source>The language changes at the next start, so that this run or comparison is not lost.</source>
        <translation>تتغير اللغة عند التشغيل التالي، حتى لا تضيع هذه المحاولة أو المقارنة.</translation>
    </message>
    <message>
        <source>Teams are still being formed.</source>
        <translation>ما زال تشكيل الفرق جاريًا.</translation>
    </message>
    <message>
        <source>A comparison is still running.</source>
        <translation>ما زالت المقارنة جارية.</translation>
    </message>
    <message>
        <source>If you go on, the search is lost. To keep what it has found, cancel and press Stop.</source>
        <translation>إن تابعت ضاع البحث. للاحتفاظ بما وجده، ألغِ ثم اضغط «إيقاف».</translation>
    </message>
    <message>
        <source>Give it up</source>
        <translation>التخلي عنه</translation>
    </message>
    <message>
        <source>The LP model is still being exported.</source>
        <translation>ما زال تصدير نموذج LP جاريًا.</translation>
    </message>
    <message>
        <source>If you go on, it may not be written.</source>
        <translation>إن تابعت فقد لا يُكتب.</translation>
    </message>
</context>
<context>
    <name>evensides::MessageBar</name>
    <message>
        <source>Details</source>
        <translation>التفاصيل</translation>
    </message>
    <message>
        <source>Close this message</source>
        <translation>إغلاق هذه الرسالة</translation>
    </message>
</context>
<context>
    <name>evensides::ModelExport</name>
    <message>
        <source>Export LP model</source>
        <translation>تصدير نموذج LP</translation>
    </message>
    <message>
        <source>LP models</source>
        <translation>نماذج LP</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>تم التصدير إلى %1.</translation>
    </message>
</context>
<context>
    <name>evensides::MovesView</name>
    <message>
        <source>Starting from</source>
        <translation>بدءًا من</translation>
    </message>
    <message>
        <source>Players who change teams</source>
        <translation>اللاعبون الذين تتغير فرقهم</translation>
    </message>
    <message>
        <source>This takes two sets of teams.</source>
        <translation>يتطلب هذا تشكيلتين من الفرق.</translation>
    </message>
    <message>
        <source>Nobody moves: %1 has the same teams.</source>
        <translation>لا ينتقل أحد: الفرق نفسها في %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 moves %n player(s).</source>
        <translation>
            <numerusform>في %1 ينتقل %Ln لاعب.</numerusform>
            <numerusform>في %1 ينتقل لاعب واحد.</numerusform>
            <numerusform>في %1 ينتقل لاعبان.</numerusform>
            <numerusform>في %1 ينتقل %Ln لاعبين.</numerusform>
            <numerusform>في %1 ينتقل %Ln لاعبًا.</numerusform>
            <numerusform>في %1 ينتقل %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 moves %n player(s) in %2.</source>
        <translation>
            <numerusform>في %1 يُنقل %Ln لاعب ضمن %2.</numerusform>
            <numerusform>في %1 يُنقل لاعب واحد ضمن %2.</numerusform>
            <numerusform>في %1 يُنقل لاعبان ضمن %2.</numerusform>
            <numerusform>في %1 يُنقل %Ln لاعبين ضمن %2.</numerusform>
            <numerusform>في %1 يُنقل %Ln لاعبًا ضمن %2.</numerusform>
            <numerusform>في %1 يُنقل %Ln لاعب ضمن %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::NameReviewDialog</name>
    <message>
        <source>&amp;Link</source>
        <translation>&amp;ربط</translation>
    </message>
    <message>
        <source>&amp;Not in the roster</source>
        <translation>&amp;ليس في القائمة</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;تراجع</translation>
    </message>
    <message>
        <source>Review names</source>
        <translation>مراجعة الأسماء</translation>
    </message>
    <message>
        <source>Names to review</source>
        <translation>أسماء للمراجعة</translation>
    </message>
    <message>
        <source>Find another player</source>
        <translation>البحث عن لاعب آخر</translation>
    </message>
    <message>
        <source>Players who may be meant</source>
        <translation>لاعبون قد يكونون المقصودين</translation>
    </message>
    <message>
        <source>Only linked names count. You can close this list and finish it later.</source>
        <translation>لا تُحتسب إلا الأسماء المربوطة. يمكنك إغلاق هذه النافذة وإكمالها لاحقًا.</translation>
    </message>
    <message>
        <source>All names are settled</source>
        <translation>حُسمت كل الأسماء</translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) to review</source>
        <translation>
            <numerusform>%Ln اسم للمراجعة</numerusform>
            <numerusform>اسم واحد للمراجعة</numerusform>
            <numerusform>اسمان للمراجعة</numerusform>
            <numerusform>%Ln أسماء للمراجعة</numerusform>
            <numerusform>%Ln اسمًا للمراجعة</numerusform>
            <numerusform>%Ln اسم للمراجعة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>&amp;Also for %n other(s) who wrote this</source>
        <translation>
            <numerusform>&amp;وكذلك لمن كتبوا هذا أيضًا (%Ln)</numerusform>
            <numerusform>&amp;وكذلك لمن كتبوا هذا أيضًا (%Ln)</numerusform>
            <numerusform>&amp;وكذلك لمن كتبوا هذا أيضًا (%Ln)</numerusform>
            <numerusform>&amp;وكذلك لمن كتبوا هذا أيضًا (%Ln)</numerusform>
            <numerusform>&amp;وكذلك لمن كتبوا هذا أيضًا (%Ln)</numerusform>
            <numerusform>&amp;وكذلك لمن كتبوا هذا أيضًا (%Ln)</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 asks for “%2”. Who is meant?</source>
        <translation>يطلب %1 «%2». من المقصود؟</translation>
    </message>
    <message>
        <source>%1 wants to avoid “%2”. Who is meant?</source>
        <translation>يريد %1 تجنب «%2». من المقصود؟</translation>
    </message>
    <message>
        <source>Link a name</source>
        <translation>ربط اسم</translation>
    </message>
    <message>
        <source>Dismiss a name</source>
        <translation>تجاهل اسم</translation>
    </message>
    <message>
        <source>%1 (same circle of friends)</source>
        <translation>‏%1 (دائرة الأصدقاء نفسها)</translation>
    </message>
</context>
<context>
    <name>evensides::NoteList</name>
    <message>
        <source>Notes</source>
        <translation>ملاحظات</translation>
    </message>
</context>
<context>
    <name>evensides::OfferList</name>
    <message>
        <source>Find these players</source>
        <translation>البحث عن هؤلاء اللاعبين</translation>
    </message>
    <message>
        <source>Fewer</source>
        <translation>أقل</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%Ln غير ذلك</numerusform>
            <numerusform>%Ln غير ذلك</numerusform>
            <numerusform>%Ln غير ذلك</numerusform>
            <numerusform>%Ln غير ذلك</numerusform>
            <numerusform>%Ln غير ذلك</numerusform>
            <numerusform>%Ln غير ذلك</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::PageTabs</name>
    <message>
        <source>Pages</source>
        <translation>الصفحات</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>اللاعبون</translation>
    </message>
    <message>
        <source>Relationships</source>
        <translation>العلاقات</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>القواعد</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>الفرق</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>الرسوم</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>مقارنة</translation>
    </message>
    <message>
        <source>Season</source>
        <translation>الموسم</translation>
    </message>
</context>
<context>
    <name>evensides::PlanJob</name>
    <message>
        <source>Planning was stopped, because your change affects the teams.</source>
        <translation>أُوقف التخطيط لأن تغييرك يؤثر في الفرق.</translation>
    </message>
    <message>
        <source>The rules cannot all be met. The Rules page shows which ones are in conflict.</source>
        <translation>لا يمكن استيفاء القواعد معًا. تبيّن صفحة «القواعد» المتعارض منها.</translation>
    </message>
    <message>
        <source>Stopped before every round had legal teams.</source>
        <translation>توقف قبل أن تكون لكل جولة فرق مستوفية للقواعد.</translation>
    </message>
    <message>
        <source>No legal teams were found in time, though there may be some.</source>
        <translation>لم يُعثر في الوقت المحدد على فرق مستوفية للقواعد، وقد تكون موجودة.</translation>
    </message>
    <message numerus="yes">
        <source>Plan %n round(s)</source>
        <translation>
            <numerusform>تخطيط %Ln جولة</numerusform>
            <numerusform>تخطيط جولة واحدة</numerusform>
            <numerusform>تخطيط جولتين</numerusform>
            <numerusform>تخطيط %Ln جولات</numerusform>
            <numerusform>تخطيط %Ln جولة</numerusform>
            <numerusform>تخطيط %Ln جولة</numerusform>
        </translation>
    </message>
    <message>
        <source>Stopped early. This is the best plan until then.</source>
        <translation>توقف مبكرًا. هذه أفضل خطة حتى تلك اللحظة.</translation>
    </message>
</context>
<context>
    <name>evensides::PlayerChoiceModel</name>
    <message>
        <source>Not playing today</source>
        <translation>لا يلعب اليوم</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>‏%1:‏ %2</translation>
    </message>
</context>
<context>
    <name>evensides::PlayerEditor</name>
    <message>
        <source>Plays</source>
        <translation>يلعب</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Plays today</source>
        <translation>يلعب اليوم</translation>
    </message>
    <message>
        <source>Remove player</source>
        <translation>إزالة اللاعب</translation>
    </message>
    <message>
        <source>Change who plays</source>
        <translation>تغيير من يلعب</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>‏%1:‏ %2</translation>
    </message>
    <message>
        <source>Edit player</source>
        <translation>تعديل اللاعب</translation>
    </message>
</context>
<context>
    <name>evensides::PlayerMap</name>
    <message>
        <source>Map of the players</source>
        <translation>خريطة اللاعبين</translation>
    </message>
    <message>
        <source>Component %1 (%2% of the variance)</source>
        <translation>المكوّن %1 (%2٪ من التباين)</translation>
    </message>
</context>
<context>
    <name>evensides::PlayerPicker</name>
    <message>
        <source>Type a name, then press Enter</source>
        <translation>اكتب اسمًا، ثم اضغط Enter</translation>
    </message>
    <message>
        <source>Find a player</source>
        <translation>البحث عن لاعب</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>اللاعبون</translation>
    </message>
</context>
<context>
    <name>evensides::PlayersModel</name>
    <message>
        <source>Type a name…</source>
        <translation>اكتب اسمًا…</translation>
    </message>
    <message>
        <source>today</source>
        <translation>اليوم</translation>
    </message>
    <message>
        <source>Only ticked players get a team. Space ticks or unticks the selected players.</source>
        <translation>لا يوضع في فريق إلا من عليه علامة. مفتاح المسافة يضع العلامة على اللاعبين المحددين أو يزيلها.</translation>
    </message>
    <message>
        <source>%1, from worst to best: %2</source>
        <translation>‏%1، من الأسوأ إلى الأفضل: %2</translation>
    </message>
    <message>
        <source>Worked out from the ratings and the skill weights.</source>
        <translation>تُحسب من التقييمات وأوزان المهارات.</translation>
    </message>
    <message>
        <source>Who the player would like to be with. Separate names with “;”.</source>
        <translation>من يود اللاعب أن يكون معه. افصل بين الأسماء بالعلامة «;».</translation>
    </message>
    <message>
        <source>Who the player would rather not be with. Separate names with “;”.</source>
        <translation>من يفضّل اللاعب ألا يكون معه. افصل بين الأسماء بالعلامة «;».</translation>
    </message>
    <message>
        <source>Change who plays</source>
        <translation>تغيير من يلعب</translation>
    </message>
    <message>
        <source>Add player</source>
        <translation>إضافة لاعب</translation>
    </message>
    <message>
        <source>Edit player</source>
        <translation>تعديل اللاعب</translation>
    </message>
</context>
<context>
    <name>evensides::PlayersPage</name>
    <message>
        <source>Search players</source>
        <translation>بحث في اللاعبين</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>الأعمدة</translation>
    </message>
    <message>
        <source>Type a name, Tab to each rating, and Enter for the next player. Or paste from a spreadsheet.</source>
        <translation>اكتب اسمًا، واضغط Tab للانتقال إلى كل تقييم، ثم Enter للاعب التالي. أو الصق من جدول بيانات.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln player(s).</source>
        <translation>
            <numerusform>%Ln لاعب.</numerusform>
            <numerusform>لاعب واحد.</numerusform>
            <numerusform>لاعبان.</numerusform>
            <numerusform>%Ln لاعبين.</numerusform>
            <numerusform>%Ln لاعبًا.</numerusform>
            <numerusform>%Ln لاعب.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln not playing today.</source>
        <translation>
            <numerusform>لا يلعب اليوم: %Ln.</numerusform>
            <numerusform>لا يلعب اليوم: %Ln.</numerusform>
            <numerusform>لا يلعب اليوم: %Ln.</numerusform>
            <numerusform>لا يلعب اليوم: %Ln.</numerusform>
            <numerusform>لا يلعب اليوم: %Ln.</numerusform>
            <numerusform>لا يلعب اليوم: %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln found.</source>
        <translation>
            <numerusform>نتائج البحث: %Ln.</numerusform>
            <numerusform>نتائج البحث: %Ln.</numerusform>
            <numerusform>نتائج البحث: %Ln.</numerusform>
            <numerusform>نتائج البحث: %Ln.</numerusform>
            <numerusform>نتائج البحث: %Ln.</numerusform>
            <numerusform>نتائج البحث: %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a skill to balance the teams by.</source>
        <translation>أضف مهارة لموازنة الفرق بها.</translation>
    </message>
    <message>
        <source>Ratings in italics are estimates for blanks.</source>
        <translation>التقييمات المائلة تقديرات للخانات الفارغة.</translation>
    </message>
    <message>
        <source>Paste who is coming</source>
        <translation>لصق قائمة الحاضرين</translation>
    </message>
</context>
<context>
    <name>evensides::PlayersTable</name>
    <message>
        <source>Players</source>
        <translation>اللاعبون</translation>
    </message>
</context>
<context>
    <name>evensides::PreviewModel</name>
    <message>
        <source>Skill, %1 to %2</source>
        <translation>مهارة، من %1 إلى %2</translation>
    </message>
    <message>
        <source>Skill, in words</source>
        <translation>مهارة، بالكلمات</translation>
    </message>
    <message>
        <source>%1, lower is better</source>
        <translation>‏%1، الأقل أفضل</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>الصف</translation>
    </message>
</context>
<context>
    <name>evensides::PreviewTable</name>
    <message>
        <source>The file&apos;s rows</source>
        <translation>صفوف الملف</translation>
    </message>
</context>
<context>
    <name>evensides::ProjectFiles</name>
    <message>
        <source>Spreadsheets</source>
        <translation>جداول البيانات</translation>
    </message>
    <message>
        <source>The project could not be opened.</source>
        <translation>تعذّر فتح المشروع.</translation>
    </message>
    <message>
        <source>Rosters and projects</source>
        <translation>القوائم والمشاريع</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>فتح</translation>
    </message>
    <message>
        <source>There is nothing to paste.</source>
        <translation>لا يوجد ما يُلصق.</translation>
    </message>
    <message>
        <source>Select the players in your spreadsheet, with the row of titles, and copy them first.</source>
        <translation>حدّد اللاعبين في جدول بياناتك مع صف العناوين، وانسخهم أولًا.</translation>
    </message>
    <message>
        <source>Pasted roster</source>
        <translation>قائمة ملصقة</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>التقييم</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>بلا عنوان</translation>
    </message>
    <message>
        <source>Update from file</source>
        <translation>تحديث من ملف</translation>
    </message>
    <message>
        <source>Import relationships</source>
        <translation>استيراد العلاقات</translation>
    </message>
    <message>
        <source>“%1” has changed since you opened it.</source>
        <translation>تغيّر «%1» منذ أن فتحته.</translation>
    </message>
    <message>
        <source>Saving replaces those changes. To keep both versions, cancel and use Save as.</source>
        <translation>الحفظ سيستبدل تلك التغييرات. للاحتفاظ بالنسختين، ألغِ واستخدم «حفظ باسم».</translation>
    </message>
    <message>
        <source>Save project</source>
        <translation>حفظ المشروع</translation>
    </message>
    <message>
        <source>Evensides projects</source>
        <translation>مشاريع Evensides</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open, and any older file is unchanged.</source>
        <translation>لم يُحفظ المشروع. ما زال عملك مفتوحًا، ولم يتغير أي ملف سابق.</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <translation>حفظ في مكان آخر…</translation>
    </message>
    <message>
        <source>Saving the project…</source>
        <translation>جارٍ حفظ المشروع…</translation>
    </message>
    <message>
        <source>Opening the project…</source>
        <translation>جارٍ فتح المشروع…</translation>
    </message>
    <message>
        <source>Import results</source>
        <translation>استيراد النتائج</translation>
    </message>
</context>
<context>
    <name>evensides::QuestionList</name>
    <message>
        <source>Questions about the file</source>
        <translation>أسئلة عن الملف</translation>
    </message>
    <message>
        <source>Next question (%1 of %2)</source>
        <translation>السؤال التالي (%1 من %2)</translation>
    </message>
</context>
<context>
    <name>evensides::RecoveryBar</name>
    <message>
        <source>Evensides closed before “%1” was saved. Your work up to %2 was kept.</source>
        <translation>أُغلق Evensides قبل حفظ «%1». احتُفظ بعملك حتى %2.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>استعادة</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>تجاهل</translation>
    </message>
    <message>
        <source>Discard the unsaved work on “%1”?</source>
        <translation>هل تريد تجاهل العمل غير المحفوظ في «%1»؟</translation>
    </message>
    <message>
        <source>This cannot be undone.</source>
        <translation>لا يمكن التراجع عن ذلك.</translation>
    </message>
</context>
<context>
    <name>evensides::RelationshipsPage</name>
    <message>
        <source>Drag a player onto another to link them, or to a free spot to move them. Shift-drag selects several.</source>
        <translation>اسحب لاعبًا إلى آخر للربط بينهما، أو إلى مكان فارغ لنقله. السحب مع Shift يحدد عدة لاعبين.</translation>
    </message>
    <message>
        <source>Find a player</source>
        <translation>البحث عن لاعب</translation>
    </message>
    <message>
        <source>Add player</source>
        <translation>إضافة لاعب</translation>
    </message>
    <message>
        <source>Drag adds</source>
        <translation>السحب يضيف</translation>
    </message>
    <message>
        <source>Group by team</source>
        <translation>تجميع حسب الفريق</translation>
    </message>
    <message>
        <source>Once there are teams, shows which requests they cut.</source>
        <translation>بعد تشكيل الفرق، يبيّن الطلبات التي فُرّق بين طرفيها.</translation>
    </message>
    <message>
        <source>Tidy up the graph</source>
        <translation>ترتيب المخطط</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>تصغير</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>تكبير</translation>
    </message>
    <message>
        <source>Show everyone</source>
        <translation>عرض الجميع</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>الوزن</translation>
    </message>
</context>
<context>
    <name>evensides::RequestModel</name>
    <message>
        <source>No single swap can grant this.</source>
        <translation>لا يكفي تبديل واحد لتلبية هذا الطلب.</translation>
    </message>
    <message>
        <source>%1 and %2 asked for each other</source>
        <translation>طلب كل من %1 و%2 الآخر</translation>
    </message>
    <message>
        <source>%1 asked for %2</source>
        <translation>طلب %1 أن يكون مع %2</translation>
    </message>
    <message>
        <source>Not counted: they are in %1 and %2.</source>
        <translation>لا يُحتسب: هما في %1 و%2.</translation>
    </message>
</context>
<context>
    <name>evensides::RequestPanel</name>
    <message>
        <source>Every request is granted.</source>
        <translation>كل الطلبات ملبّاة.</translation>
    </message>
    <message>
        <source>Grant with this swap</source>
        <translation>تلبية بهذا التبديل</translation>
    </message>
    <message>
        <source>Refused requests</source>
        <translation>الطلبات المرفوضة</translation>
    </message>
    <message numerus="yes">
        <source>No teams can grant a request across divisions. The list ends with %n such request(s).</source>
        <translation>
            <numerusform>لا يمكن تلبية طلب بين قسمين. هذه الطلبات في آخر القائمة، وعددها %Ln.</numerusform>
            <numerusform>لا يمكن تلبية طلب بين قسمين. هذه الطلبات في آخر القائمة، وعددها %Ln.</numerusform>
            <numerusform>لا يمكن تلبية طلب بين قسمين. هذه الطلبات في آخر القائمة، وعددها %Ln.</numerusform>
            <numerusform>لا يمكن تلبية طلب بين قسمين. هذه الطلبات في آخر القائمة، وعددها %Ln.</numerusform>
            <numerusform>لا يمكن تلبية طلب بين قسمين. هذه الطلبات في آخر القائمة، وعددها %Ln.</numerusform>
            <numerusform>لا يمكن تلبية طلب بين قسمين. هذه الطلبات في آخر القائمة، وعددها %Ln.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::ResultsModel</name>
    <message>
        <source>none</source>
        <translation>لا يوجد</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>اللاعب</translation>
    </message>
    <message>
        <source>Games</source>
        <translation>المباريات</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>المُدخَل</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>التغيّر</translation>
    </message>
    <message>
        <source>With results</source>
        <translation>مع النتائج</translation>
    </message>
    <message>
        <source>Give or take</source>
        <translation>هامش الخطأ</translation>
    </message>
    <message>
        <source>The average of the ratings on the Players page, which results never change</source>
        <translation>متوسط التقييمات في صفحة «اللاعبون»، ولا تغيّرها النتائج أبدًا</translation>
    </message>
    <message>
        <source>The true rating is within this much about two times in three</source>
        <translation>يقع التقييم الحقيقي ضمن هذا الهامش في نحو مرتين من كل ثلاث</translation>
    </message>
</context>
<context>
    <name>evensides::ResultsPanel</name>
    <message>
        <source>Ratings follow results</source>
        <translation>التقييمات تتبع النتائج</translation>
    </message>
    <message>
        <source>Remove imported games</source>
        <translation>إزالة المباريات المستوردة</translation>
    </message>
    <message>
        <source>Import results…</source>
        <translation>استيراد النتائج…</translation>
    </message>
    <message>
        <source>Add the games of a spreadsheet with the columns Date, Team A, Team B, Score A and Score B</source>
        <translation>إضافة المباريات من جدول بيانات فيه الأعمدة Date وTeam A وTeam B وScore A وScore B</translation>
    </message>
    <message>
        <source>Form teams by the ratings with results, and not by those that you typed</source>
        <translation>تشكيل الفرق وفق التقييمات مع النتائج، لا وفق التي أدخلتها</translation>
    </message>
    <message>
        <source>Ratings with results</source>
        <translation>التقييمات مع النتائج</translation>
    </message>
    <message>
        <source>Type the scores of a kept round, or import a log of games. The ratings that you typed stay as they are.</source>
        <translation>اكتب نتائج جولة محفوظة، أو استورد سجل مباريات. تبقى التقييمات التي أدخلتها كما هي.</translation>
    </message>
    <message>
        <source>Working through the results…</source>
        <translation>جارٍ تحليل النتائج…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln result(s).</source>
        <translation>
            <numerusform>النتائج: %Ln.</numerusform>
            <numerusform>النتائج: %Ln.</numerusform>
            <numerusform>النتائج: %Ln.</numerusform>
            <numerusform>النتائج: %Ln.</numerusform>
            <numerusform>النتائج: %Ln.</numerusform>
            <numerusform>النتائج: %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>Teams are formed by the typed ratings alone.</source>
        <translation>تُشكَّل الفرق وفق التقييمات المُدخلة وحدها.</translation>
    </message>
</context>
<context>
    <name>evensides::RoundsExportMenu</name>
    <message>
        <source>&amp;PDF…</source>
        <translation>&amp;ملف PDF…</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>&amp;Workbook…</source>
        <translation>م&amp;صنف…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>مصنف Excel</translation>
    </message>
    <message>
        <source>CSV by &amp;round…</source>
        <translation>ملف CSV حسب ال&amp;جولة…</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>CSV by p&amp;layer…</source>
        <translation>ملف CSV حسب اللا&amp;عب…</translation>
    </message>
    <message>
        <source>&amp;Copy as text</source>
        <translation>&amp;نسخ كنص</translation>
    </message>
    <message>
        <source>Copied the rounds.</source>
        <translation>نُسخت الجولات.</translation>
    </message>
    <message>
        <source>Rounds</source>
        <extracomment>These become part of a file name.</extracomment>
        <translation>الجولات</translation>
    </message>
    <message>
        <source>Rounds by player</source>
        <translation>الجولات حسب اللاعب</translation>
    </message>
    <message>
        <source>Export rounds</source>
        <translation>تصدير الجولات</translation>
    </message>
    <message>
        <source>Exported %1.</source>
        <translation>تم تصدير %1.</translation>
    </message>
</context>
<context>
    <name>evensides::RoundsView</name>
    <message>
        <source>Score</source>
        <translation>النتيجة</translation>
    </message>
    <message>
        <source>Type…</source>
        <translation>اكتب…</translation>
    </message>
    <message>
        <source>Play this round</source>
        <translation>لعب هذه الجولة</translation>
    </message>
    <message>
        <source>Remove round</source>
        <translation>إزالة الجولة</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>الجولات</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>بلا تاريخ</translation>
    </message>
    <message>
        <source>Put these teams on the Teams page, and keep them as today’s round</source>
        <translation>وضع هذه الفرق في صفحة «الفرق»، والاحتفاظ بها بوصفها جولة اليوم</translation>
    </message>
    <message>
        <source>Teams of the round</source>
        <translation>فرق الجولة</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>الفريق</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>اللاعبون</translation>
    </message>
    <message>
        <source>planned</source>
        <translation>مخطَّطة</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>‏%1:‏ %2</translation>
    </message>
    <message>
        <source>No rounds yet</source>
        <translation>لا جولات بعد</translation>
    </message>
    <message>
        <source>Enter a score</source>
        <translation>إدخال نتيجة</translation>
    </message>
    <message>
        <source>Play a round</source>
        <translation>لعب جولة</translation>
    </message>
    <message>
        <source>Remove a round</source>
        <translation>إزالة جولة</translation>
    </message>
    <message>
        <source>Change a round’s date</source>
        <translation>تغيير تاريخ جولة</translation>
    </message>
</context>
<context>
    <name>evensides::RuleDialog</name>
    <message>
        <source>Edit rule</source>
        <translation>تعديل القاعدة</translation>
    </message>
    <message>
        <source>Add a rule</source>
        <translation>إضافة قاعدة</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>Add rule</source>
        <translation>إضافة قاعدة</translation>
    </message>
    <message>
        <source>This cannot be met as things stand. %1</source>
        <translation>لا يمكن استيفاء هذا في الوضع الحالي. %1</translation>
    </message>
</context>
<context>
    <name>evensides::RuleForm</name>
    <message>
        <source>A team’s total is the sum of its players’ strengths. An average team has %1.</source>
        <translation>مجموع الفريق هو حاصل جمع قوة لاعبيه. مجموع الفريق المتوسط %1.</translation>
    </message>
    <message>
        <source>&amp;Rule</source>
        <translation>ال&amp;قاعدة</translation>
    </message>
    <message>
        <source>&amp;Who</source>
        <translation>&amp;مَن</translation>
    </message>
    <message>
        <source>&amp;Team</source>
        <translation>ال&amp;فريق</translation>
    </message>
    <message>
        <source>&amp;Teams</source>
        <translation>الف&amp;رق</translation>
    </message>
    <message>
        <source>&amp;Column</source>
        <translation>ال&amp;عمود</translation>
    </message>
    <message>
        <source>&amp;Value</source>
        <translation>الق&amp;يمة</translation>
    </message>
    <message>
        <source>At &amp;least</source>
        <translation>الحد الأ&amp;دنى</translation>
    </message>
    <message>
        <source>At &amp;most</source>
        <translation>ال&amp;حد الأعلى</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>بلا حد</translation>
    </message>
    <message>
        <source>Each team</source>
        <translation>كل فريق</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n player(s))</source>
        <translation>
            <numerusform>‏%1 (%Ln لاعب)</numerusform>
            <numerusform>‏%1 (لاعب واحد)</numerusform>
            <numerusform>‏%1 (لاعبان)</numerusform>
            <numerusform>‏%1 (%Ln لاعبين)</numerusform>
            <numerusform>‏%1 (%Ln لاعبًا)</numerusform>
            <numerusform>‏%1 (%Ln لاعب)</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not a number of 0 or more.</source>
        <translation>القيمة «%1» ليست عددًا يساوي 0 أو أكثر.</translation>
    </message>
</context>
<context>
    <name>evensides::RuleListModel</name>
    <message numerus="yes">
        <source>%n rule(s).</source>
        <translation>
            <numerusform>%Ln قاعدة.</numerusform>
            <numerusform>قاعدة واحدة.</numerusform>
            <numerusform>قاعدتان.</numerusform>
            <numerusform>%Ln قواعد.</numerusform>
            <numerusform>%Ln قاعدة.</numerusform>
            <numerusform>%Ln قاعدة.</numerusform>
        </translation>
    </message>
    <message>
        <source>All met.</source>
        <translation>كلها مستوفاة.</translation>
    </message>
    <message numerus="yes">
        <source>%n broken.</source>
        <translation>
            <numerusform>المخالَفة: %Ln.</numerusform>
            <numerusform>المخالَفة: %Ln.</numerusform>
            <numerusform>المخالَفة: %Ln.</numerusform>
            <numerusform>المخالَفة: %Ln.</numerusform>
            <numerusform>المخالَفة: %Ln.</numerusform>
            <numerusform>المخالَفة: %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n in conflict.</source>
        <translation>
            <numerusform>المتعارضة: %Ln.</numerusform>
            <numerusform>المتعارضة: %Ln.</numerusform>
            <numerusform>المتعارضة: %Ln.</numerusform>
            <numerusform>المتعارضة: %Ln.</numerusform>
            <numerusform>المتعارضة: %Ln.</numerusform>
            <numerusform>المتعارضة: %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n switched off.</source>
        <translation>
            <numerusform>المعطّلة: %Ln.</numerusform>
            <numerusform>المعطّلة: %Ln.</numerusform>
            <numerusform>المعطّلة: %Ln.</numerusform>
            <numerusform>المعطّلة: %Ln.</numerusform>
            <numerusform>المعطّلة: %Ln.</numerusform>
            <numerusform>المعطّلة: %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>Met</source>
        <translation>مستوفاة</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>مخالَفة</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>معطّلة</translation>
    </message>
    <message>
        <source>In conflict</source>
        <translation>متعارضة</translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation>لم تُشكَّل الفرق بعد</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>القاعدة</translation>
    </message>
    <message>
        <source>State</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Switch rule on</source>
        <translation>تفعيل القاعدة</translation>
    </message>
    <message>
        <source>Switch rule off</source>
        <translation>تعطيل القاعدة</translation>
    </message>
</context>
<context>
    <name>evensides::RulesPage</name>
    <message>
        <source>Form teams</source>
        <translation>تشكيل الفرق</translation>
    </message>
    <message>
        <source>No rules yet</source>
        <translation>لا قواعد بعد</translation>
    </message>
    <message>
        <source>A rule always holds, even where it costs some fairness: siblings on one team, a goalkeeper for everyone, a coach’s child on the coach’s team.</source>
        <translation>القاعدة تُطبَّق دائمًا، ولو على حساب بعض التكافؤ: الإخوة في فريق واحد، وحارس مرمى لكل فريق، وابن المدرب في فريق المدرب.</translation>
    </message>
    <message>
        <source>That conflict is out of the way.</source>
        <translation>زال ذلك التعارض.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>القواعد</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>تعديل…</translation>
    </message>
    <message>
        <source>Switch on or off</source>
        <translation>تفعيل أو تعطيل</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>إزالة</translation>
    </message>
    <message>
        <source>Add a rule…</source>
        <translation>إضافة قاعدة…</translation>
    </message>
    <message>
        <source>Spread “%1” evenly</source>
        <translation>توزيع «%1» بالتساوي</translation>
    </message>
    <message>
        <source>Add rule</source>
        <translation>إضافة قاعدة</translation>
    </message>
    <message>
        <source>Keep players together…</source>
        <translation>جمع لاعبين معًا…</translation>
    </message>
    <message>
        <source>Keep players apart…</source>
        <translation>التفريق بين لاعبين…</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n rule(s)</source>
        <translation>
            <numerusform>إزالة %Ln قاعدة</numerusform>
            <numerusform>إزالة قاعدة واحدة</numerusform>
            <numerusform>إزالة قاعدتين</numerusform>
            <numerusform>إزالة %Ln قواعد</numerusform>
            <numerusform>إزالة %Ln قاعدة</numerusform>
            <numerusform>إزالة %Ln قاعدة</numerusform>
        </translation>
    </message>
    <message>
        <source>No rules of your own yet</source>
        <translation>لا قواعد خاصة بك بعد</translation>
    </message>
</context>
<context>
    <name>evensides::RunStatus</name>
    <message>
        <source>Progress</source>
        <translation>التقدّم</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>جارٍ البدء…</translation>
    </message>
    <message>
        <source>Learning who knows whom…</source>
        <translation>جارٍ تعلّم من يعرف من…</translation>
    </message>
    <message>
        <source>Checking for anything better…</source>
        <translation>جارٍ التحقق من وجود أفضل…</translation>
    </message>
    <message>
        <source>Searching for fair teams…</source>
        <translation>جارٍ البحث عن فرق متكافئة…</translation>
    </message>
</context>
<context>
    <name>evensides::RunStrip</name>
    <message>
        <source>Runs</source>
        <translation>المحاولات</translation>
    </message>
    <message>
        <source>Forming teams…</source>
        <translation>جارٍ تشكيل الفرق…</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>في الانتظار</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>‏%1:‏ %2</translation>
    </message>
</context>
<context>
    <name>evensides::SeasonPage</name>
    <message>
        <source>Plan rounds…</source>
        <translation>تخطيط الجولات…</translation>
    </message>
    <message>
        <source>Export rounds</source>
        <translation>تصدير الجولات</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>إيقاف</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>إغلاق</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far</source>
        <translation>الإيقاف والاحتفاظ بأفضل خطة حتى الآن</translation>
    </message>
    <message>
        <source>Planning</source>
        <translation>التخطيط</translation>
    </message>
    <message>
        <source>Names and teams of the planned rounds, or of the kept ones if none is planned</source>
        <translation>الأسماء والفرق في الجولات المخطَّطة، أو في المحفوظة إن لم تُخطَّط أي جولة</translation>
    </message>
    <message>
        <source>Team-mates</source>
        <translation>الزملاء</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>الجولات</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>النتائج</translation>
    </message>
    <message>
        <source>Views of the season</source>
        <translation>طرق عرض الموسم</translation>
    </message>
    <message numerus="yes">
        <source>%n round(s) kept.</source>
        <translation>
            <numerusform>الجولات المحفوظة: %Ln.</numerusform>
            <numerusform>الجولات المحفوظة: %Ln.</numerusform>
            <numerusform>الجولات المحفوظة: %Ln.</numerusform>
            <numerusform>الجولات المحفوظة: %Ln.</numerusform>
            <numerusform>الجولات المحفوظة: %Ln.</numerusform>
            <numerusform>الجولات المحفوظة: %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n round(s) planned.</source>
        <translation>
            <numerusform>الجولات المخطَّطة: %Ln.</numerusform>
            <numerusform>الجولات المخطَّطة: %Ln.</numerusform>
            <numerusform>الجولات المخطَّطة: %Ln.</numerusform>
            <numerusform>الجولات المخطَّطة: %Ln.</numerusform>
            <numerusform>الجولات المخطَّطة: %Ln.</numerusform>
            <numerusform>الجولات المخطَّطة: %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n game(s) imported.</source>
        <translation>
            <numerusform>المباريات المستوردة: %Ln.</numerusform>
            <numerusform>المباريات المستوردة: %Ln.</numerusform>
            <numerusform>المباريات المستوردة: %Ln.</numerusform>
            <numerusform>المباريات المستوردة: %Ln.</numerusform>
            <numerusform>المباريات المستوردة: %Ln.</numerusform>
            <numerusform>المباريات المستوردة: %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>جارٍ التخطيط…</translation>
    </message>
    <message>
        <source>New teams avoid the pairs of the kept rounds, the latest most.</source>
        <translation>تتجنب الفرق الجديدة أزواج الجولات المحفوظة، ولا سيما أحدثها.</translation>
    </message>
</context>
<context>
    <name>evensides::SetupPanel</name>
    <message>
        <source>Setup</source>
        <translation>الإعداد</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>متقدم</translation>
    </message>
</context>
<context>
    <name>evensides::SheetActions</name>
    <message>
        <source>Add player</source>
        <translation>إضافة لاعب</translation>
    </message>
    <message>
        <source>Remove players</source>
        <translation>إزالة اللاعبين</translation>
    </message>
    <message>
        <source>Add skill or column…</source>
        <translation>إضافة مهارة أو عمود…</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>قص</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>نسخ</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>لصق</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>مسح</translation>
    </message>
    <message>
        <source>Tick or untick for today</source>
        <translation>وضع علامة اليوم أو إزالتها</translation>
    </message>
    <message>
        <source>Sort by %1, lowest first</source>
        <translation>فرز حسب %1 تصاعديًا</translation>
    </message>
    <message>
        <source>Sort by %1, highest first</source>
        <translation>فرز حسب %1 تنازليًا</translation>
    </message>
    <message>
        <source>Original order</source>
        <translation>الترتيب الأصلي</translation>
    </message>
    <message>
        <source>Name and scale of %1…</source>
        <translation>الاسم والسلّم لمهارة %1…</translation>
    </message>
    <message>
        <source>Edit column %1…</source>
        <translation>تعديل العمود %1…</translation>
    </message>
    <message>
        <source>Remove column %1</source>
        <translation>إزالة العمود %1</translation>
    </message>
    <message>
        <source>There is no column for “%1”. Add one first.</source>
        <translation>لا يوجد عمود للقيمة «%1». أضف عمودًا أولًا.</translation>
    </message>
    <message>
        <source>Nothing was pasted. Row %1, column %2 of what you copied: %3</source>
        <translation>لم يُلصق شيء. الصف %1، العمود %2 مما نسخته: %3</translation>
    </message>
    <message>
        <source>A player needs a name. To remove the player, press %1.</source>
        <translation>لا بد للاعب من اسم. لإزالة اللاعب، اضغط %1.</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>مسح الخلايا</translation>
    </message>
    <message>
        <source>Change who plays</source>
        <translation>تغيير من يلعب</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n player(s)</source>
        <translation>
            <numerusform>إزالة %Ln لاعب</numerusform>
            <numerusform>إزالة لاعب واحد</numerusform>
            <numerusform>إزالة لاعبَين</numerusform>
            <numerusform>إزالة %Ln لاعبين</numerusform>
            <numerusform>إزالة %Ln لاعبًا</numerusform>
            <numerusform>إزالة %Ln لاعب</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove column</source>
        <translation>إزالة العمود</translation>
    </message>
</context>
<context>
    <name>evensides::SizesSection</name>
    <message>
        <source>How teams are sized</source>
        <translation>طريقة تحديد أحجام الفرق</translation>
    </message>
    <message>
        <source>Number of teams</source>
        <translation>عدد الفرق</translation>
    </message>
    <message>
        <source>Largest team size</source>
        <translation>أكبر حجم للفريق</translation>
    </message>
    <message>
        <source>Exact sizes</source>
        <translation>أحجام محددة</translation>
    </message>
    <message>
        <source>When sizes differ</source>
        <translation>عند اختلاف الأحجام</translation>
    </message>
    <message>
        <source>Level the averages</source>
        <translation>موازنة المتوسطات</translation>
    </message>
    <message>
        <source>Level the totals</source>
        <translation>موازنة المجاميع</translation>
    </message>
    <message>
        <source>Averages suit teams with substitutes. Totals give a smaller team the stronger players, which suits games where everyone plays at once.</source>
        <translation>المتوسطات تناسب الفرق التي لها بدلاء. المجاميع تعطي الفريق الأصغر لاعبين أقوى، وهذا يناسب الألعاب التي يلعب فيها الجميع معًا.</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>الفرق</translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1 to %2.</source>
        <translation>
            <numerusform>%Ln فريق بحجم %1 إلى %2.</numerusform>
            <numerusform>فريق واحد بحجم %1 إلى %2.</numerusform>
            <numerusform>فريقان بحجم %1 إلى %2.</numerusform>
            <numerusform>%Ln فرق بحجم %1 إلى %2.</numerusform>
            <numerusform>%Ln فريقًا بحجم %1 إلى %2.</numerusform>
            <numerusform>%Ln فريق بحجم %1 إلى %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1.</source>
        <translation>
            <numerusform>%Ln فريق بحجم %1.</numerusform>
            <numerusform>فريق واحد بحجم %1.</numerusform>
            <numerusform>فريقان بحجم %1.</numerusform>
            <numerusform>%Ln فرق بحجم %1.</numerusform>
            <numerusform>%Ln فريقًا بحجم %1.</numerusform>
            <numerusform>%Ln فريق بحجم %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) today.</source>
        <translation>
            <numerusform>اليوم %Ln لاعب.</numerusform>
            <numerusform>اليوم لاعب واحد.</numerusform>
            <numerusform>اليوم لاعبان.</numerusform>
            <numerusform>اليوم %Ln لاعبين.</numerusform>
            <numerusform>اليوم %Ln لاعبًا.</numerusform>
            <numerusform>اليوم %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message>
        <source>No players yet.</source>
        <translation>لا يوجد لاعبون بعد.</translation>
    </message>
    <message numerus="yes">
        <source>The bench has %n player(s).</source>
        <translation>
            <numerusform>في الاحتياط %Ln لاعب.</numerusform>
            <numerusform>في الاحتياط لاعب واحد.</numerusform>
            <numerusform>في الاحتياط لاعبان.</numerusform>
            <numerusform>في الاحتياط %Ln لاعبين.</numerusform>
            <numerusform>في الاحتياط %Ln لاعبًا.</numerusform>
            <numerusform>في الاحتياط %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>‏%1:‏ %2</translation>
    </message>
    <message>
        <source>Names…</source>
        <translation>الأسماء…</translation>
    </message>
    <message>
        <source>Name the teams before they are formed</source>
        <translation>تسمية الفرق قبل تشكيلها</translation>
    </message>
    <message>
        <source>The rest sit out</source>
        <translation>البقية لا يلعبون</translation>
    </message>
    <message>
        <source>Players beyond these sizes go on a bench, and take turns from round to round. With divisions, each has these sizes.</source>
        <translation>من يزيد على هذه الأحجام يجلس في الاحتياط، بالتناوب من جولة إلى أخرى. وعند وجود أقسام، تكون لكل قسم هذه الأحجام.</translation>
    </message>
    <message>
        <source>Teams per division</source>
        <translation>الفرق في كل قسم</translation>
    </message>
    <message numerus="yes">
        <source>%n more division(s).</source>
        <translation>
            <numerusform>أقسام أخرى: %Ln.</numerusform>
            <numerusform>أقسام أخرى: %Ln.</numerusform>
            <numerusform>أقسام أخرى: %Ln.</numerusform>
            <numerusform>أقسام أخرى: %Ln.</numerusform>
            <numerusform>أقسام أخرى: %Ln.</numerusform>
            <numerusform>أقسام أخرى: %Ln.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::StartScreen</name>
    <message>
        <source>Open a file</source>
        <translation>فتح ملف</translation>
    </message>
    <message>
        <source>A CSV or Excel sheet, or a saved project. You can also drop it here.</source>
        <translation>جدول CSV أو Excel، أو مشروع محفوظ. يمكنك أيضًا إفلاته هنا.</translation>
    </message>
    <message>
        <source>Paste from a spreadsheet</source>
        <translation>لصق من جدول بيانات</translation>
    </message>
    <message>
        <source>Copy your players&apos; rows, or a plain list of names, then click here.</source>
        <translation>انسخ صفوف لاعبيك، أو قائمة أسماء فقط، ثم انقر هنا.</translation>
    </message>
    <message>
        <source>Start an empty roster</source>
        <translation>بدء قائمة فارغة</translation>
    </message>
    <message>
        <source>Type in the players and their ratings yourself.</source>
        <translation>اكتب اللاعبين وتقييماتهم بنفسك.</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>الملفات الأخيرة</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>جرّب مثالًا</translation>
    </message>
    <message>
        <source>Fair teams from the roster you already have. Nothing leaves this computer.</source>
        <translation>فرق متكافئة من القائمة التي لديك. لا شيء يغادر هذا الحاسوب.</translation>
    </message>
    <message>
        <source>Files that you open or save will be listed here.</source>
        <translation>ستظهر هنا الملفات التي تفتحها أو تحفظها.</translation>
    </message>
    <message>
        <source>Positions and friend requests</source>
        <translation>المراكز وطلبات الأصدقاء</translation>
    </message>
    <message>
        <source>Divisions, siblings, practice nights</source>
        <translation>أقسام وإخوة وأمسيات تدريب</translation>
    </message>
    <message>
        <source>Project wishes and free times</source>
        <translation>رغبات المشاريع وأوقات الفراغ</translation>
    </message>
    <message>
        <source>15 players, weighted skills</source>
        <translation>خمسة عشر لاعبًا، مهارات موزونة</translation>
    </message>
</context>
<context>
    <name>evensides::StrengthModel</name>
    <message>
        <source>%1: own strength %2, network strength %3</source>
        <translation>‏%1:‏ القوة الذاتية %2، قوة الشبكة %3</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>اللاعب</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>الفريق</translation>
    </message>
    <message>
        <source>Own</source>
        <translation>الذاتية</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>الشبكة</translation>
    </message>
    <message>
        <source>Strength from the player&apos;s own ratings</source>
        <translation>القوة من تقييمات اللاعب نفسه</translation>
    </message>
    <message>
        <source>Strength from the embedding, which mixes in the friends&apos; ratings</source>
        <translation>القوة من التضمين، الذي يمزج معها تقييمات الأصدقاء</translation>
    </message>
</context>
<context>
    <name>evensides::StrengthTable</name>
    <message>
        <source>Own and network strength</source>
        <translation>القوة الذاتية وقوة الشبكة</translation>
    </message>
</context>
<context>
    <name>evensides::SwapBar</name>
    <message>
        <source>Best swaps for %1:</source>
        <translation>أفضل التبديلات للاعب %1:</translation>
    </message>
    <message>
        <source>Best swaps for %1, with gaps in rating points:</source>
        <translation>أفضل التبديلات للاعب %1، والفوارق بنقاط التقييم:</translation>
    </message>
    <message>
        <source>%1 probably knows most people on %2 (%3), and the first swap goes there.</source>
        <translation>الأرجح أن أكثر معارف %1 في %2 (%3)، والتبديل الأول ينقل إليه.</translation>
    </message>
</context>
<context>
    <name>evensides::SweepEditor</name>
    <message>
        <source>Setting to vary</source>
        <translation>الإعداد المراد تغييره</translation>
    </message>
    <message>
        <source>Values to try</source>
        <translation>القيم المراد تجربتها</translation>
    </message>
    <message>
        <source>Methods to try</source>
        <translation>الطرق المراد تجربتها</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>تغيير</translation>
    </message>
    <message>
        <source>Balance (alpha)</source>
        <translation>التوازن (ألفا)</translation>
    </message>
    <message>
        <source>Friends</source>
        <translation>الأصدقاء</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>الطريقة</translation>
    </message>
    <message numerus="yes">
        <source>%n method(s)</source>
        <translation>
            <numerusform>%Ln طريقة</numerusform>
            <numerusform>طريقة واحدة</numerusform>
            <numerusform>طريقتان</numerusform>
            <numerusform>%Ln طرق</numerusform>
            <numerusform>%Ln طريقة</numerusform>
            <numerusform>%Ln طريقة</numerusform>
        </translation>
    </message>
    <message>
        <source>Graded teams</source>
        <translation>فرق متدرجة</translation>
    </message>
</context>
<context>
    <name>evensides::TeamBoard</name>
    <message>
        <source>Teams</source>
        <translation>الفرق</translation>
    </message>
    <message>
        <source>Team name</source>
        <translation>اسم الفريق</translation>
    </message>
    <message>
        <source>Another team is called “%1”.</source>
        <translation>يوجد فريق آخر باسم «%1».</translation>
    </message>
</context>
<context>
    <name>evensides::TeamPlanDialog</name>
    <message>
        <source>Team names and times</source>
        <translation>أسماء الفرق ومواعيدها</translation>
    </message>
    <message>
        <source>Team names</source>
        <translation>أسماء الفرق</translation>
    </message>
    <message>
        <source>First set a number of teams that the players can make.</source>
        <translation>حدّد أولًا عدد فرق يمكن تشكيله من اللاعبين.</translation>
    </message>
    <message>
        <source>Fill in what you like. A time that you leave empty is chosen, so that as many as possible can come.</source>
        <translation>املأ ما تشاء. الموعد الذي تتركه فارغًا يُختار بحيث يحضر أكبر عدد ممكن.</translation>
    </message>
    <message>
        <source>A team that you leave empty keeps the name in grey.</source>
        <translation>الفريق الذي تتركه فارغًا يحتفظ بالاسم الرمادي.</translation>
    </message>
    <message>
        <source>Name of %1</source>
        <translation>اسم %1</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>تلقائي</translation>
    </message>
    <message>
        <source>Time of %1</source>
        <translation>موعد %1</translation>
    </message>
    <message>
        <source>Two teams are called “%1”.</source>
        <translation>يوجد فريقان باسم «%1».</translation>
    </message>
</context>
<context>
    <name>evensides::TeamsPage</name>
    <message>
        <source>Form teams</source>
        <translation>تشكيل الفرق</translation>
    </message>
    <message>
        <source>Find a player</source>
        <translation>البحث عن لاعب</translation>
    </message>
    <message numerus="yes">
        <source>%n found</source>
        <translation>
            <numerusform>النتائج: %Ln</numerusform>
            <numerusform>النتائج: %Ln</numerusform>
            <numerusform>النتائج: %Ln</numerusform>
            <numerusform>النتائج: %Ln</numerusform>
            <numerusform>النتائج: %Ln</numerusform>
            <numerusform>النتائج: %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>Not on a team</source>
        <translation>بلا فريق</translation>
    </message>
    <message>
        <source>No players yet</source>
        <translation>لا يوجد لاعبون بعد</translation>
    </message>
    <message>
        <source>Open a file, or type in names on the Players page.</source>
        <translation>افتح ملفًا، أو اكتب الأسماء في صفحة «اللاعبون».</translation>
    </message>
    <message>
        <source>The rules cannot all be met</source>
        <translation>لا يمكن استيفاء القواعد معًا</translation>
    </message>
    <message>
        <source>The Rules page shows which ones are in conflict.</source>
        <translation>تبيّن صفحة «القواعد» أيها متعارض.</translation>
    </message>
    <message>
        <source>Ready to form teams</source>
        <translation>كل شيء جاهز لتشكيل الفرق</translation>
    </message>
    <message>
        <source>%1 You can move players by hand afterwards, and undo anything.</source>
        <translation>‏%1 يمكنك بعد ذلك نقل اللاعبين يدويًا، والتراجع عن أي شيء.</translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation>لم تُشكَّل الفرق بعد</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) without a team. Drag them onto one, or have them placed.</source>
        <translation>
            <numerusform>يوجد %Ln لاعب بلا فريق. اسحبهم إلى فريق، أو اترك التوزيع للبرنامج.</numerusform>
            <numerusform>يوجد لاعب واحد بلا فريق. اسحبه إلى فريق، أو اترك التوزيع للبرنامج.</numerusform>
            <numerusform>يوجد لاعبان بلا فريق. اسحبهما إلى فريق، أو اترك التوزيع للبرنامج.</numerusform>
            <numerusform>يوجد %Ln لاعبين بلا فريق. اسحبهم إلى فريق، أو اترك التوزيع للبرنامج.</numerusform>
            <numerusform>يوجد %Ln لاعبًا بلا فريق. اسحبهم إلى فريق، أو اترك التوزيع للبرنامج.</numerusform>
            <numerusform>يوجد %Ln لاعب بلا فريق. اسحبهم إلى فريق، أو اترك التوزيع للبرنامج.</numerusform>
        </translation>
    </message>
    <message>
        <source>Place with fewest moves</source>
        <translation>توزيع بأقل تنقلات</translation>
    </message>
    <message>
        <source>Update with fewest moves</source>
        <translation>تحديث بأقل تنقلات</translation>
    </message>
    <message>
        <source>You can change the teams when the search has ended.</source>
        <translation>يمكنك تغيير الفرق بعد انتهاء البحث.</translation>
    </message>
    <message>
        <source>Drag a player onto another to swap, or onto a team’s name to move. Right-click for more.</source>
        <translation>اسحب لاعبًا إلى آخر لتبديلهما، أو إلى اسم فريق لنقله. انقر بالزر الأيمن للمزيد.</translation>
    </message>
</context>
<context>
    <name>evensides::TeamsReview</name>
    <message>
        <source>Concerns</source>
        <translation>مآخذ</translation>
    </message>
    <message>
        <source>Further moves</source>
        <translation>تنقلات أخرى</translation>
    </message>
    <message>
        <source>Each would make the teams better. Gaps are in rating points.</source>
        <translation>كل منها يحسّن الفرق. الفوارق بنقاط التقييم.</translation>
    </message>
    <message>
        <source>Leave as is</source>
        <translation>إبقاء كما هو</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <extracomment>A move, and then its gain and its cost.</extracomment>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Swap them</source>
        <translation>تبديلهما</translation>
    </message>
    <message>
        <source>Make this move</source>
        <translation>تنفيذ هذا النقل</translation>
    </message>
</context>
<context>
    <name>evensides::TeamsToolBar</name>
    <message>
        <source>Another option</source>
        <translation>خيار آخر</translation>
    </message>
    <message>
        <source>Teams about as fair that really differ</source>
        <translation>فرق مختلفة فعلًا بتكافؤ مقارب</translation>
    </message>
    <message>
        <source>Mix up</source>
        <translation>خلط</translation>
    </message>
    <message>
        <source>Mix up from these teams: new team-mates for everyone</source>
        <translation>خلط هذه الفرق: زملاء جدد للجميع</translation>
    </message>
    <message>
        <source>Re-form the rest</source>
        <translation>إعادة توزيع البقية</translation>
    </message>
    <message>
        <source>Locked players stay; all others are placed anew</source>
        <translation>يبقى اللاعبون المثبّتون؛ ويوزَّع الباقون من جديد</translation>
    </message>
    <message>
        <source>Unlock all</source>
        <translation>إلغاء تثبيت الكل</translation>
    </message>
    <message>
        <source>The refused requests, and what granting each would cost</source>
        <translation>الطلبات المرفوضة، وكلفة تلبية كل منها</translation>
    </message>
    <message>
        <source>Hide ratings</source>
        <translation>إخفاء التقييمات</translation>
    </message>
    <message>
        <source>For when the players are watching</source>
        <translation>عندما يرى اللاعبون الشاشة</translation>
    </message>
    <message>
        <source>Show…</source>
        <translation>عرض…</translation>
    </message>
    <message>
        <source>The column to show beside the names</source>
        <translation>العمود الذي يُعرض بجانب الأسماء</translation>
    </message>
    <message>
        <source>Team tools</source>
        <translation>أدوات الفرق</translation>
    </message>
    <message>
        <source>More tools</source>
        <translation>أدوات أخرى</translation>
    </message>
    <message numerus="yes">
        <source>%n refused request(s)</source>
        <translation>
            <numerusform>%Ln طلب مرفوض</numerusform>
            <numerusform>طلب واحد مرفوض</numerusform>
            <numerusform>طلبان مرفوضان</numerusform>
            <numerusform>%Ln طلبات مرفوضة</numerusform>
            <numerusform>%Ln طلبًا مرفوضًا</numerusform>
            <numerusform>%Ln طلب مرفوض</numerusform>
        </translation>
    </message>
    <message>
        <source>Names only</source>
        <translation>الأسماء فقط</translation>
    </message>
    <message numerus="yes">
        <source>%1 (at least %n unavoidable)</source>
        <extracomment>%1 is the count of refused requests, in words. No teams of these sizes could refuse fewer than %n.</extracomment>
        <translation>
            <numerusform>‏%1 (لا مفر من %Ln على الأقل)</numerusform>
            <numerusform>‏%1 (لا مفر من %Ln على الأقل)</numerusform>
            <numerusform>‏%1 (لا مفر من %Ln على الأقل)</numerusform>
            <numerusform>‏%1 (لا مفر من %Ln على الأقل)</numerusform>
            <numerusform>‏%1 (لا مفر من %Ln على الأقل)</numerusform>
            <numerusform>‏%1 (لا مفر من %Ln على الأقل)</numerusform>
        </translation>
    </message>
    <message>
        <source>Hide wishes</source>
        <translation>إخفاء الرغبات</translation>
    </message>
</context>
<context>
    <name>evensides::Text</name>
    <message>
        <source>%1
&quot;evensides-cli %2--help&quot; shows how it is used.</source>
        <translation>%1
يعرض الأمر &quot;evensides-cli %2--help&quot; طريقة الاستخدام.</translation>
    </message>
    <message>
        <source>A command is needed.

%1</source>
        <translation>يلزم تحديد أمر.

%1</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write numbers like 2 or 0.5.</source>
        <translation>القيمة «%1» ليست عددًا. اكتب الأعداد هكذا: 2 أو 0.5.</translation>
    </message>
    <message>
        <source>The value must be at least %1.</source>
        <translation>يجب ألا تقل القيمة عن %1.</translation>
    </message>
    <message>
        <source>The value must be from %1 to %2.</source>
        <translation>يجب أن تكون القيمة من %1 إلى %2.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>القيمة «%1» ليست عددًا صحيحًا.</translation>
    </message>
    <message>
        <source>The value must be at most %1.</source>
        <translation>يجب ألا تزيد القيمة على %1.</translation>
    </message>
    <message>
        <source>Write a range like 1..2, or leave out one end: 1.. or ..2</source>
        <translation>اكتب نطاقًا مثل ‪1..2‬، أو احذف أحد طرفيه: ‪1..‬ أو ‪..2‬</translation>
    </message>
    <message>
        <source>The lower end comes first.</source>
        <translation>يُكتب الحد الأدنى أولًا.</translation>
    </message>
    <message>
        <source>“%1” is not one of: %2.</source>
        <translation>القيمة «%1» ليست من بين: %2.</translation>
    </message>
    <message>
        <source>A value is missing.</source>
        <translation>هناك قيمة ناقصة.</translation>
    </message>
    <message>
        <source>Write it as %1.</source>
        <translation>اكتبها بالصيغة %1.</translation>
    </message>
    <message>
        <source>Stopped early. These are the runs until then.</source>
        <translation>توقف البحث مبكرًا. هذه هي المحاولات حتى توقفه.</translation>
    </message>
    <message>
        <source>A scale needs two different ends, such as 1..5.</source>
        <translation>يحتاج السلّم إلى طرفين مختلفين، مثل ‪1..5‬.</translation>
    </message>
    <message>
        <source>%1 is a project, so the options for reading a table do not apply. To leave out a skill, use --weight SKILL=0.</source>
        <translation>الملف %1 مشروع، فلا تنطبق عليه خيارات قراءة الجداول. لاستبعاد مهارة، استخدم ‎--weight SKILL=0‎.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>من %1 إلى %2</translation>
    </message>
    <message>
        <source>lower is better</source>
        <translation>الأقل أفضل</translation>
    </message>
    <message>
        <source>averaged into %1</source>
        <translation>يدخل في متوسط %1</translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>ليس مع %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>الطلبات</translation>
    </message>
    <message>
        <source>%1 (sits out)</source>
        <translation>‏%1 (لا يلعب)</translation>
    </message>
    <message>
        <source>perhaps %1</source>
        <translation>ربما %1</translation>
    </message>
    <message>
        <source>%1 (off)</source>
        <translation>‏%1 (معطّلة)</translation>
    </message>
    <message>
        <source>Players: %1, of whom %2 play today. Skills: %3. Links: %4.</source>
        <translation>اللاعبون: %1، يلعب منهم اليوم %2. المهارات: %3. الروابط: %4.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>الأعمدة</translation>
    </message>
    <message>
        <source>Players</source>
        <translation>اللاعبون</translation>
    </message>
    <message>
        <source>Names that were not linked</source>
        <translation>أسماء لم تُربط</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>القواعد</translation>
    </message>
    <message>
        <source>Several are called “%1”. Give its number, counted from 1.</source>
        <translation>الاسم «%1» مكرر. حدّد المقصود برقمه، والعدّ يبدأ من 1.</translation>
    </message>
    <message>
        <source>“%1” fits several players. Write one of: %2</source>
        <translation>ينطبق «%1» على أكثر من لاعب. اكتب واحدًا من: %2</translation>
    </message>
    <message>
        <source>No player is called “%1”.</source>
        <translation>لا يوجد لاعب باسم «%1».</translation>
    </message>
    <message>
        <source>No player is called “%1”. Similar names: %2</source>
        <translation>لا يوجد لاعب باسم «%1». أسماء مشابهة: %2</translation>
    </message>
    <message>
        <source>“%1” is taken to be %2.</source>
        <translation>اعتُبر أن المقصود بـ«%1» هو %2.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2</source>
        <translation>لا يوجد عمود «%1». الأعمدة هي: %2</translation>
    </message>
    <message>
        <source>There is no skill “%1”. The skills are: %2</source>
        <translation>لا توجد مهارة «%1». المهارات هي: %2</translation>
    </message>
    <message>
        <source>There is no team “%1”. The teams count from 1 to %2.</source>
        <translation>لا يوجد فريق «%1». أرقام الفرق من 1 إلى %2.</translation>
    </message>
    <message>
        <source>Nobody has “%1” in the column %2. Its values are: %3</source>
        <translation>لا أحد لديه «%1» في العمود %2. قيمه هي: %3</translation>
    </message>
    <message>
        <source>There is not enough memory for this roster.</source>
        <translation>لا تكفي الذاكرة لهذه القائمة.</translation>
    </message>
    <message>
        <source>This input led to an unexpected failure: %1</source>
        <translation>أدت هذه المدخلات إلى خطأ غير متوقع: %1</translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation>لا يوجد مجلد %1.</translation>
    </message>
    <message>
        <source>It is a folder or a device.</source>
        <translation>إنه مجلد أو جهاز.</translation>
    </message>
    <message>
        <source>It is read-only.</source>
        <translation>إنه للقراءة فقط.</translation>
    </message>
    <message>
        <source>Its folder is read-only.</source>
        <translation>مجلده للقراءة فقط.</translation>
    </message>
    <message>
        <source>%1 is also an input. Choose another name, or add --overwrite-input.</source>
        <translation>الملف %1 من المدخلات أيضًا. اختر اسمًا آخر، أو أضف ‎--overwrite-input.</translation>
    </message>
    <message>
        <source>%1 could not be written: %2</source>
        <translation>تعذّرت كتابة %1: %2</translation>
    </message>
    <message>
        <source>This yardstick ignores the rules, and these teams break some.</source>
        <translation>هذه الطريقة المرجعية تتجاهل القواعد، وهذه الفرق تخالف بعضها.</translation>
    </message>
    <message>
        <source>~ marks an estimate for a blank rating.</source>
        <translation>العلامة ~ تعني تقديرًا لتقييم فارغ.</translation>
    </message>
    <message>
        <source>Team</source>
        <translation>الفريق</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>المجموع</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>المتوسط</translation>
    </message>
    <message>
        <source>Variance</source>
        <translation>التباين</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>الانحراف</translation>
    </message>
    <message>
        <source>Gini</source>
        <translation>جيني</translation>
    </message>
    <message>
        <source>Cohesion</source>
        <translation>التماسك</translation>
    </message>
    <message>
        <source>higher is better</source>
        <translation>الأعلى أفضل</translation>
    </message>
    <message>
        <source>met</source>
        <translation>مستوفاة</translation>
    </message>
    <message>
        <source>BROKEN</source>
        <translation>مخالَفة!</translation>
    </message>
    <message>
        <source>off</source>
        <translation>معطّلة</translation>
    </message>
    <message>
        <source>asked for %1</source>
        <translation>طلب %1</translation>
    </message>
    <message>
        <source>would avoid %1</source>
        <translation>يتجنب %1</translation>
    </message>
    <message>
        <source>Refused requests</source>
        <translation>الطلبات المرفوضة</translation>
    </message>
    <message>
        <source>Frictions on one team</source>
        <translation>خلافات داخل فريق واحد</translation>
    </message>
    <message>
        <source>from %1 to %2</source>
        <translation>من %1 إلى %2</translation>
    </message>
    <message>
        <source>joins %1</source>
        <translation>ينضم إلى %1</translation>
    </message>
    <message>
        <source>Nobody moves.</source>
        <translation>لا ينتقل أحد.</translation>
    </message>
    <message>
        <source>Sitting out</source>
        <translation>لا يلعبون</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>القوة</translation>
    </message>
    <message>
        <source>Metrics</source>
        <translation>المقاييس</translation>
    </message>
    <message>
        <source>Moves</source>
        <translation>التنقلات</translation>
    </message>
    <message>
        <source>Players who change teams between two runs</source>
        <translation>اللاعبون الذين تتغير فرقهم بين محاولتين</translation>
    </message>
    <message>
        <source>Stopped before any legal teams were found.</source>
        <translation>توقف البحث قبل العثور على فرق مستوفية للقواعد.</translation>
    </message>
    <message>
        <source>No legal teams were found in time, though there may be some. Try a longer --time-limit, or looser rules.</source>
        <translation>لم يُعثر في الوقت المحدد على فرق مستوفية للقواعد، وقد تكون موجودة. جرّب زيادة ‎--time-limit أو تخفيف القواعد.</translation>
    </message>
    <message>
        <source>These rules cannot all be met. Dropping any one of them ends this conflict:</source>
        <translation>لا يمكن استيفاء هذه القواعد معًا. التخلي عن أي منها ينهي هذا التعارض:</translation>
    </message>
    <message>
        <source>Give only one of --keep, --mix and --another.</source>
        <translation>حدّد واحدًا فقط من ‎--keep و‎--mix و‎--another.</translation>
    </message>
    <message>
        <source>No number of teams was given, so this is a guess: %1 Choose with --teams, --team-size or --sizes.</source>
        <translation>لم يُحدَّد عدد الفرق، فهذا تخمين: %1 اختر باستخدام ‎--teams أو ‎--team-size أو ‎--sizes.</translation>
    </message>
    <message>
        <source>%1 sits out, so rules do not apply to them.</source>
        <translation>اللاعب %1 لا يلعب، فلا تنطبق عليه القواعد.</translation>
    </message>
    <message>
        <source>Name at least two players, in quotes and with semicolons between them: &quot;A;B&quot;.</source>
        <translation>اذكر لاعبَين على الأقل، بين علامتي تنصيص وبفاصلة منقوطة بين الأسماء: &quot;A;B&quot;.</translation>
    </message>
    <message>
        <source>%1 is named twice.</source>
        <translation>ذُكر %1 مرتين.</translation>
    </message>
    <message>
        <source>Give only one of --teams, --team-size and --sizes.</source>
        <translation>حدّد واحدًا فقط من ‎--teams و‎--team-size و‎--sizes.</translation>
    </message>
    <message>
        <source>The output could not be written: %1</source>
        <translation>تعذّرت كتابة المخرجات: %1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>ملاحظة: %1</translation>
    </message>
    <message>
        <source>Splits a roster into fair teams. For scripts, see evensides-cli.</source>
        <translation>يقسّم قائمة اللاعبين إلى فرق متكافئة. للبرامج النصية، راجع evensides-cli.</translation>
    </message>
    <message>
        <source>Only one file can be opened.</source>
        <translation>يمكن فتح ملف واحد فقط.</translation>
    </message>
    <message>
        <source>No window can be opened, because there is no usable display. To form teams without one, run: evensides-cli form FILE</source>
        <translation>تعذّر فتح نافذة لعدم وجود شاشة عرض صالحة. لتشكيل الفرق دون نافذة، شغّل: evensides-cli form FILE</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <extracomment>A figure before and after a move. Turn the arrow round for a language that runs right to left.</extracomment>
        <translation>‏%1:‏ من %2 إلى %3</translation>
    </message>
    <message numerus="yes">
        <source>Mends %n rule(s)</source>
        <translation>
            <numerusform>يصلح %Ln قاعدة</numerusform>
            <numerusform>يصلح قاعدة واحدة</numerusform>
            <numerusform>يصلح قاعدتين</numerusform>
            <numerusform>يصلح %Ln قواعد</numerusform>
            <numerusform>يصلح %Ln قاعدة</numerusform>
            <numerusform>يصلح %Ln قاعدة</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Breaks %n rule(s)</source>
        <translation>
            <numerusform>يخالف %Ln قاعدة</numerusform>
            <numerusform>يخالف قاعدة واحدة</numerusform>
            <numerusform>يخالف قاعدتين</numerusform>
            <numerusform>يخالف %Ln قواعد</numerusform>
            <numerusform>يخالف %Ln قاعدة</numerusform>
            <numerusform>يخالف %Ln قاعدة</numerusform>
        </translation>
    </message>
    <message>
        <source>Mends: %1</source>
        <translation>يصلح: %1</translation>
    </message>
    <message>
        <source>Breaks: %1</source>
        <translation>يخالف: %1</translation>
    </message>
    <message>
        <source>Restores the team sizes</source>
        <translation>يصحّح أحجام الفرق</translation>
    </message>
    <message>
        <source>Breaks the team sizes</source>
        <translation>يخلّ بأحجام الفرق</translation>
    </message>
    <message numerus="yes">
        <source>Gains %n request(s)</source>
        <translation>
            <numerusform>يلبّي %Ln طلب</numerusform>
            <numerusform>يلبّي طلبًا واحدًا</numerusform>
            <numerusform>يلبّي طلبين</numerusform>
            <numerusform>يلبّي %Ln طلبات</numerusform>
            <numerusform>يلبّي %Ln طلبًا</numerusform>
            <numerusform>يلبّي %Ln طلب</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Loses %n request(s)</source>
        <translation>
            <numerusform>يضيّع %Ln طلب</numerusform>
            <numerusform>يضيّع طلبًا واحدًا</numerusform>
            <numerusform>يضيّع طلبين</numerusform>
            <numerusform>يضيّع %Ln طلبات</numerusform>
            <numerusform>يضيّع %Ln طلبًا</numerusform>
            <numerusform>يضيّع %Ln طلب</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more without a friend</source>
        <translation>
            <numerusform>يزيد من هم بلا صديق بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم بلا صديق بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم بلا صديق بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم بلا صديق بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم بلا صديق بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم بلا صديق بمقدار %Ln</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n fewer without a friend</source>
        <translation>
            <numerusform>ينقص من هم بلا صديق بمقدار %Ln</numerusform>
            <numerusform>ينقص من هم بلا صديق بمقدار %Ln</numerusform>
            <numerusform>ينقص من هم بلا صديق بمقدار %Ln</numerusform>
            <numerusform>ينقص من هم بلا صديق بمقدار %Ln</numerusform>
            <numerusform>ينقص من هم بلا صديق بمقدار %Ln</numerusform>
            <numerusform>ينقص من هم بلا صديق بمقدار %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>Joins players who do not get along</source>
        <translation>يجمع لاعبين على خلاف</translation>
    </message>
    <message>
        <source>Parts players who do not get along</source>
        <translation>يفرّق لاعبين على خلاف</translation>
    </message>
    <message>
        <source>Swap %1 and %2</source>
        <translation>تبديل %1 مع %2</translation>
    </message>
    <message>
        <source>Take %1 off the team</source>
        <translation>إخراج %1 من الفريق</translation>
    </message>
    <message numerus="yes">
        <source>Take %n player(s) off their teams</source>
        <translation>
            <numerusform>إخراج %Ln لاعب من الفرق</numerusform>
            <numerusform>إخراج لاعب واحد من فريقه</numerusform>
            <numerusform>إخراج لاعبَين من الفرق</numerusform>
            <numerusform>إخراج %Ln لاعبين من فرقهم</numerusform>
            <numerusform>إخراج %Ln لاعبًا من فرقهم</numerusform>
            <numerusform>إخراج %Ln لاعب من فرقهم</numerusform>
        </translation>
    </message>
    <message>
        <source>Move %1 to %2</source>
        <translation>نقل %1 إلى %2</translation>
    </message>
    <message numerus="yes">
        <source>Move %n player(s) to %1</source>
        <translation>
            <numerusform>نقل %Ln لاعب إلى %1</numerusform>
            <numerusform>نقل لاعب واحد إلى %1</numerusform>
            <numerusform>نقل لاعبَين إلى %1</numerusform>
            <numerusform>نقل %Ln لاعبين إلى %1</numerusform>
            <numerusform>نقل %Ln لاعبًا إلى %1</numerusform>
            <numerusform>نقل %Ln لاعب إلى %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Gap between averages</source>
        <translation>الفارق بين المتوسطات</translation>
    </message>
    <message>
        <source>Skill gap</source>
        <translation>فارق المهارة</translation>
    </message>
    <message>
        <source>Give a lower limit, an upper limit or both.</source>
        <translation>حدّد حدًا أدنى أو حدًا أعلى أو كليهما.</translation>
    </message>
    <message>
        <source>The lower limit is above the upper limit.</source>
        <translation>الحد الأدنى أكبر من الحد الأعلى.</translation>
    </message>
    <message>
        <source>Choose at least two players.</source>
        <translation>اختر لاعبَين على الأقل.</translation>
    </message>
    <message>
        <source>Choose a player.</source>
        <translation>اختر لاعبًا.</translation>
    </message>
    <message>
        <source>This rule needs a column such as position or gender. Add one on the Players page.</source>
        <translation>تحتاج هذه القاعدة إلى عمود مثل المركز أو الجنس. أضف عمودًا في صفحة «اللاعبون».</translation>
    </message>
    <message>
        <source>Choose at least one team.</source>
        <translation>اختر فريقًا واحدًا على الأقل.</translation>
    </message>
    <message>
        <source>Nobody who plays today has a value in this column.</source>
        <translation>ليس لأحد ممن يلعبون اليوم قيمة في هذا العمود.</translation>
    </message>
    <message numerus="yes">
        <source>The setup has only %n team(s).</source>
        <translation>
            <numerusform>في الإعداد %Ln فريق فقط.</numerusform>
            <numerusform>في الإعداد فريق واحد فقط.</numerusform>
            <numerusform>في الإعداد فريقان فقط.</numerusform>
            <numerusform>في الإعداد %Ln فرق فقط.</numerusform>
            <numerusform>في الإعداد %Ln فريقًا فقط.</numerusform>
            <numerusform>في الإعداد %Ln فريق فقط.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No team has more than %n player(s).</source>
        <translation>
            <numerusform>لا يضم أي فريق أكثر من %Ln لاعب.</numerusform>
            <numerusform>لا يضم أي فريق أكثر من لاعب واحد.</numerusform>
            <numerusform>لا يضم أي فريق أكثر من لاعبَين.</numerusform>
            <numerusform>لا يضم أي فريق أكثر من %Ln لاعبين.</numerusform>
            <numerusform>لا يضم أي فريق أكثر من %Ln لاعبًا.</numerusform>
            <numerusform>لا يضم أي فريق أكثر من %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With %1 such players, there are too few for %n team(s).</source>
        <translation>
            <numerusform>عدد هؤلاء اللاعبين %1، وهو أقل من حاجة %Ln فريق.</numerusform>
            <numerusform>عدد هؤلاء اللاعبين %1، وهو أقل من حاجة فريق واحد.</numerusform>
            <numerusform>عدد هؤلاء اللاعبين %1، وهو أقل من حاجة فريقين.</numerusform>
            <numerusform>عدد هؤلاء اللاعبين %1، وهو أقل من حاجة %Ln فرق.</numerusform>
            <numerusform>عدد هؤلاء اللاعبين %1، وهو أقل من حاجة %Ln فريقًا.</numerusform>
            <numerusform>عدد هؤلاء اللاعبين %1، وهو أقل من حاجة %Ln فريق.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>With %1 such players, there are too many for %n team(s).</source>
        <translation>
            <numerusform>عدد هؤلاء اللاعبين %1، وهو أكبر من سعة %Ln فريق.</numerusform>
            <numerusform>عدد هؤلاء اللاعبين %1، وهو أكبر من سعة فريق واحد.</numerusform>
            <numerusform>عدد هؤلاء اللاعبين %1، وهو أكبر من سعة فريقين.</numerusform>
            <numerusform>عدد هؤلاء اللاعبين %1، وهو أكبر من سعة %Ln فرق.</numerusform>
            <numerusform>عدد هؤلاء اللاعبين %1، وهو أكبر من سعة %Ln فريقًا.</numerusform>
            <numerusform>عدد هؤلاء اللاعبين %1، وهو أكبر من سعة %Ln فريق.</numerusform>
        </translation>
    </message>
    <message>
        <source>The range must include %1, the total of an average team.</source>
        <translation>يجب أن يشمل النطاق %1، وهو مجموع الفريق المتوسط.</translation>
    </message>
    <message>
        <source>This rule is in the list already.</source>
        <translation>هذه القاعدة موجودة بالفعل.</translation>
    </message>
    <message>
        <source>Requests granted</source>
        <translation>الطلبات الملبّاة</translation>
    </message>
    <message>
        <source>Requests whose two players share a team.</source>
        <translation>الطلبات التي يجتمع طرفاها في فريق واحد.</translation>
    </message>
    <message>
        <source>Left without a friend</source>
        <translation>من بقوا بلا صديق</translation>
    </message>
    <message>
        <source>Players who asked for someone and got nobody.</source>
        <translation>لاعبون طلبوا زملاء ولم يحصلوا على أي منهم.</translation>
    </message>
    <message>
        <source>Requests inside a team for each pair of its players.</source>
        <translation>عدد الطلبات داخل الفريق لكل زوج من لاعبيه.</translation>
    </message>
    <message>
        <source>WCSS</source>
        <translation>WCSS</translation>
    </message>
    <message>
        <source>Silhouette</source>
        <translation>معامل الصورة الظلية</translation>
    </message>
    <message>
        <source>Davies-Bouldin</source>
        <translation>ديفيز-بولدين</translation>
    </message>
    <message>
        <source>Best team minus worst, in standard deviations.</source>
        <translation>الفارق بين أفضل فريق وأضعف فريق، بالانحرافات المعيارية.</translation>
    </message>
    <message>
        <source>Gap in %1</source>
        <translation>الفارق في %1</translation>
    </message>
    <message>
        <source>Gap in the other skills</source>
        <translation>الفارق في بقية المهارات</translation>
    </message>
    <message>
        <source>Players who share a team with someone they would avoid.</source>
        <translation>لاعبون في فريق واحد مع من يفضّلون تجنبه.</translation>
    </message>
    <message>
        <source>Best team minus worst in a typical skill, in standard deviations.</source>
        <translation>الفارق بين أفضل فريق وأضعف فريق في مهارة نموذجية، بالانحرافات المعيارية.</translation>
    </message>
    <message>
        <source>Typical distance</source>
        <translation>البعد النموذجي</translation>
    </message>
    <message>
        <source>Gap in averages</source>
        <translation>فارق المتوسطات</translation>
    </message>
    <message>
        <source>The highest team average minus the lowest.</source>
        <translation>أعلى متوسط فريق ناقص أدنى متوسط.</translation>
    </message>
    <message>
        <source>Gini within teams</source>
        <translation>جيني داخل الفرق</translation>
    </message>
    <message>
        <source>How unequal team-mates are; 0 is all alike.</source>
        <translation>مدى التفاوت بين زملاء الفريق؛ الصفر يعني التساوي التام.</translation>
    </message>
    <message>
        <source>Gini of totals</source>
        <translation>جيني للمجاميع</translation>
    </message>
    <message>
        <source>How unequal the teams&apos; totals are; 0 is all alike.</source>
        <translation>مدى التفاوت بين مجاميع الفرق؛ الصفر يعني التساوي التام.</translation>
    </message>
    <message>
        <source>Skill balance</source>
        <translation>توازن المهارات</translation>
    </message>
    <message>
        <source>The highest total minus the lowest, as a share of the mean total.</source>
        <translation>أعلى مجموع ناقص أدنى مجموع، نسبةً إلى متوسط المجاميع.</translation>
    </message>
    <message>
        <source>Mean skill distance</source>
        <translation>متوسط بُعد المهارة</translation>
    </message>
    <message>
        <source>How far a player is from their own team&apos;s average.</source>
        <translation>بُعد اللاعب عن متوسط فريقه.</translation>
    </message>
    <message>
        <source>Within-team variance</source>
        <translation>التباين داخل الفريق</translation>
    </message>
    <message>
        <source>The variance of strength inside a team.</source>
        <translation>تباين القوة داخل الفريق.</translation>
    </message>
    <message>
        <source>No teams yet</source>
        <translation>لم تُشكَّل الفرق بعد</translation>
    </message>
    <message>
        <source>Rules conflict</source>
        <translation>القواعد متعارضة</translation>
    </message>
    <message>
        <source>None found in time</source>
        <translation>انتهى الوقت بلا نتيجة</translation>
    </message>
    <message>
        <source>Breaks rules</source>
        <translation>تخالف القواعد</translation>
    </message>
    <message>
        <source>Stopped early</source>
        <translation>توقفت مبكرًا</translation>
    </message>
    <message>
        <source>A best trade-off</source>
        <translation>من أفضل المفاضلات</translation>
    </message>
    <message numerus="yes">
        <source>At most %n value(s) can be compared at once.</source>
        <translation>
            <numerusform>لا يمكن مقارنة أكثر من %Ln قيمة في المرة الواحدة.</numerusform>
            <numerusform>لا يمكن مقارنة أكثر من قيمة واحدة في المرة الواحدة.</numerusform>
            <numerusform>لا يمكن مقارنة أكثر من قيمتين في المرة الواحدة.</numerusform>
            <numerusform>لا يمكن مقارنة أكثر من %Ln قيم في المرة الواحدة.</numerusform>
            <numerusform>لا يمكن مقارنة أكثر من %Ln قيمة في المرة الواحدة.</numerusform>
            <numerusform>لا يمكن مقارنة أكثر من %Ln قيمة في المرة الواحدة.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be tried: the values go from 0 to 1.</source>
        <translation>لا يمكن تجربة %1: القيم من 0 إلى 1.</translation>
    </message>
    <message>
        <source>%1 cannot be tried: a weight is 0 or more.</source>
        <translation>لا يمكن تجربة %1: الوزن 0 أو أكثر.</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>الورقة البحثية</translation>
    </message>
    <message>
        <source>Snake draft</source>
        <translation>الاختيار بالتناوب</translation>
    </message>
    <message>
        <source>Genetic</source>
        <translation>الجينية</translation>
    </message>
    <message>
        <source>Adaptive genetic</source>
        <translation>الجينية التكيفية</translation>
    </message>
    <message>
        <source>Hybrid</source>
        <translation>الهجينة</translation>
    </message>
    <message>
        <source>Friends</source>
        <translation>الأصدقاء</translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation>وزن %1</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>الطريقة</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>ألفا</translation>
    </message>
    <message>
        <source>There are no values to compare.</source>
        <translation>لا توجد قيم للمقارنة.</translation>
    </message>
    <message>
        <source>The network module is missing from %1. Install Evensides again to restore it.</source>
        <translation>وحدة الشبكة مفقودة من %1. أعد تثبيت Evensides لاستعادتها.</translation>
    </message>
    <message>
        <source>The network module could not be loaded: %1</source>
        <translation>تعذّر تحميل وحدة الشبكة: %1</translation>
    </message>
    <message>
        <source>The network could not be trained: %1</source>
        <translation>تعذّر تدريب الشبكة: %1</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>الانحراف المعياري</translation>
    </message>
    <message>
        <source>Met: %1</source>
        <translation>مستوفاة: %1</translation>
    </message>
    <message>
        <source>Broken: %1</source>
        <translation>مخالَفة: %1</translation>
    </message>
    <message>
        <source>Off: %1</source>
        <translation>معطّلة: %1</translation>
    </message>
    <message>
        <source>Asked for</source>
        <translation>الزميل المطلوب</translation>
    </message>
    <message>
        <source>Teams</source>
        <translation>الفرق</translation>
    </message>
    <message>
        <source>No team yet</source>
        <translation>بلا فريق بعد</translation>
    </message>
    <message>
        <source>Ratings in italics are estimates.</source>
        <translation>التقييمات المائلة تقديرية.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>الملخص</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>المقياس</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>القيمة</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Same teams as</source>
        <translation>الفرق نفسها كما في</translation>
    </message>
    <message>
        <source>Pareto front</source>
        <translation>جبهة باريتو</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>المقارنة</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>نعم</translation>
    </message>
    <message>
        <source>no</source>
        <translation>لا</translation>
    </message>
    <message>
        <source>%1 (original)</source>
        <translation>%1 (الأصلي)</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>القائمة</translation>
    </message>
    <message>
        <source>There is no room in %1.</source>
        <translation>لا توجد مساحة كافية في %1.</translation>
    </message>
    <message numerus="yes">
        <source>By “%1”, %n player(s) will sit out.</source>
        <translation>
            <numerusform>بحسب «%1»، لن يلعب %Ln لاعب.</numerusform>
            <numerusform>بحسب «%1»، لن يلعب لاعب واحد.</numerusform>
            <numerusform>بحسب «%1»، لن يلعب لاعبان.</numerusform>
            <numerusform>بحسب «%1»، لن يلعب %Ln لاعبين.</numerusform>
            <numerusform>بحسب «%1»، لن يلعب %Ln لاعبًا.</numerusform>
            <numerusform>بحسب «%1»، لن يلعب %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>اللاعب %1</translation>
    </message>
    <message>
        <source>No names were found, so the players are numbered.</source>
        <translation>لم يُعثر على أسماء، فأُعطي اللاعبون أرقامًا.</translation>
    </message>
    <message>
        <source>These rows have no name, and were given a number: %1.</source>
        <translation>هذه الصفوف بلا اسم، فأُعطيت أرقامًا: %1.</translation>
    </message>
    <message>
        <source>More than one player has the same name: %1.</source>
        <translation>يحمل أكثر من لاعب الاسم نفسه: %1.</translation>
    </message>
    <message>
        <source>“%1” in row %2</source>
        <translation>‏«%1» في الصف %2</translation>
    </message>
    <message>
        <source>In “%1”, these are not ratings and count as blanks: %2.</source>
        <translation>في «%1»، هذه القيم ليست تقييمات وتُعدّ فارغة: %2.</translation>
    </message>
    <message>
        <source>No ratings were found, so all players count as equally strong.</source>
        <translation>لم يُعثر على تقييمات، فيُعدّ جميع اللاعبين متساوين في القوة.</translation>
    </message>
    <message>
        <source>By the heading above them, these will sit out: %1.</source>
        <translation>بحسب العنوان الذي فوقهم، لن يلعب هؤلاء: %1.</translation>
    </message>
    <message>
        <source>These rows have more cells than there are titles; check that they line up: %1.</source>
        <translation>خلايا هذه الصفوف أكثر من العناوين؛ تحقق من أنها في أعمدتها الصحيحة: %1.</translation>
    </message>
    <message>
        <source>It has column titles, but no players.</source>
        <translation>فيه عناوين أعمدة، وليس فيه لاعبون.</translation>
    </message>
    <message>
        <source>It has no players.</source>
        <translation>ليس فيه لاعبون.</translation>
    </message>
    <message>
        <source>It has more than %1 players.</source>
        <translation>يزيد عدد اللاعبين فيه على %1.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>العمود %1</translation>
    </message>
    <message>
        <source>“%1” is in words. To count it, make it a skill and put the words in order.</source>
        <translation>العمود «%1» مكتوب بالكلمات. لاحتسابه، اجعله مهارة ورتّب الكلمات.</translation>
    </message>
    <message>
        <source>“%1” has too few numbers to be counted as a skill.</source>
        <translation>الأعداد في «%1» أقل من أن يُحتسب مهارة.</translation>
    </message>
    <message>
        <source>“%1” is a total or an average of other columns, and is not counted again.</source>
        <translation>العمود «%1» مجموع أو متوسط لأعمدة أخرى، فلا يُحتسب مرة ثانية.</translation>
    </message>
    <message>
        <source>It has no column “Team”. Use a file that was exported with its teams.</source>
        <translation>ليس فيه عمود «الفريق». استخدم ملفًا صُدّر مع فرقه.</translation>
    </message>
    <message>
        <source>None of the roster&apos;s players has a team in it.</source>
        <translation>ليس لأي من لاعبي القائمة فريق فيه.</translation>
    </message>
    <message>
        <source>In the earlier teams, but not in the roster: %1.</source>
        <translation>في الفرق السابقة وليسوا في القائمة: %1.</translation>
    </message>
    <message>
        <source>Not in the earlier teams: %1.</source>
        <translation>ليسوا في الفرق السابقة: %1.</translation>
    </message>
    <message>
        <source>It has no column “%1”. Its columns are: %2.</source>
        <translation>ليس فيه عمود «%1». أعمدته هي: %2.</translation>
    </message>
    <message>
        <source>Skipped row %1 (%2): %3</source>
        <translation>تم تخطي الصف %1 (%2): %3</translation>
    </message>
    <message numerus="yes">
        <source>Skipped %n more row(s).</source>
        <translation>
            <numerusform>تم تخطي %Ln صف أيضًا.</numerusform>
            <numerusform>تم تخطي صف واحد أيضًا.</numerusform>
            <numerusform>تم تخطي صفين أيضًا.</numerusform>
            <numerusform>تم تخطي %Ln صفوف أيضًا.</numerusform>
            <numerusform>تم تخطي %Ln صفًا أيضًا.</numerusform>
            <numerusform>تم تخطي %Ln صف أيضًا.</numerusform>
        </translation>
    </message>
    <message>
        <source>The decimal mark must be a point or a comma.</source>
        <translation>يجب أن تكون العلامة العشرية نقطة أو فاصلة.</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>التقييم</translation>
    </message>
    <message>
        <source>Linked in spite of a nickname or a slip: %1.</source>
        <translation>رُبطت رغم استخدام لقب أو خطأ في الكتابة: %1.</translation>
    </message>
    <message>
        <source>Both requested and avoided, and taken as avoided: %1.</source>
        <translation>وردوا في الطلب والتجنب معًا، فاعتُمد التجنب: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) could not be linked with certainty.</source>
        <translation>
            <numerusform>تعذّر ربط %Ln اسم ربطًا مؤكدًا.</numerusform>
            <numerusform>تعذّر ربط اسم واحد ربطًا مؤكدًا.</numerusform>
            <numerusform>تعذّر ربط اسمين ربطًا مؤكدًا.</numerusform>
            <numerusform>تعذّر ربط %Ln أسماء ربطًا مؤكدًا.</numerusform>
            <numerusform>تعذّر ربط %Ln اسمًا ربطًا مؤكدًا.</numerusform>
            <numerusform>تعذّر ربط %Ln اسم ربطًا مؤكدًا.</numerusform>
        </translation>
    </message>
    <message>
        <source>left out</source>
        <translation>مستبعد</translation>
    </message>
    <message>
        <source>more titles</source>
        <translation>عناوين إضافية</translation>
    </message>
    <message>
        <source>full marks</source>
        <translation>الدرجات الكاملة</translation>
    </message>
    <message>
        <source>a total or an average</source>
        <translation>مجموع أو متوسط</translation>
    </message>
    <message>
        <source>not a player</source>
        <translation>ليس لاعبًا</translation>
    </message>
    <message>
        <source>no name</source>
        <translation>بلا اسم</translation>
    </message>
    <message>
        <source>Passed over, since they are not one player of the roster: %1.</source>
        <translation>تم تخطيها لأنها لا تدل على لاعب بعينه في القائمة: %1.</translation>
    </message>
    <message>
        <source>Passed over, since they are no weight or kind of link: %1.</source>
        <translation>تم تخطيها لأنها ليست وزنًا ولا نوع رابط: %1.</translation>
    </message>
    <message>
        <source>It links none of the roster&apos;s players. Use a row for each pair, a row for each player with their choices, or a matrix, with the roster&apos;s names or ids.</source>
        <translation>لا يربط أيًا من لاعبي القائمة. استخدم صفًا لكل زوج، أو صفًا لكل لاعب مع اختياراته، أو مصفوفة، بالأسماء أو المعرّفات الواردة في القائمة.</translation>
    </message>
    <message>
        <source>Sheet “%1”: %2</source>
        <translation>الورقة «%1»: %2</translation>
    </message>
    <message numerus="yes">
        <source>Read the sheet “%1”, one of %n.</source>
        <translation>
            <numerusform>قُرئت الورقة «%1» من أصل %Ln ورقة.</numerusform>
            <numerusform>قُرئت الورقة «%1» من أصل ورقة واحدة.</numerusform>
            <numerusform>قُرئت الورقة «%1» من أصل ورقتين.</numerusform>
            <numerusform>قُرئت الورقة «%1» من أصل %Ln أوراق.</numerusform>
            <numerusform>قُرئت الورقة «%1» من أصل %Ln ورقة.</numerusform>
            <numerusform>قُرئت الورقة «%1» من أصل %Ln ورقة.</numerusform>
        </translation>
    </message>
    <message>
        <source>None of its players is in the roster. Open it as a new roster instead.</source>
        <translation>ليس في القائمة أي من لاعبيه. افتحه كقائمة جديدة.</translation>
    </message>
    <message>
        <source>In the file, but still unticked: %1.</source>
        <translation>في الملف، لكنهم ما زالوا بلا علامة: %1.</translation>
    </message>
    <message>
        <source>“%1” is in words: %2. Give their order, from the weakest up.</source>
        <translation>العمود «%1» مكتوب بالكلمات: %2. حدّد ترتيبها من الأضعف إلى الأقوى.</translation>
    </message>
    <message>
        <source>“%1” counts from the weakest up: %2.</source>
        <translation>ترتيب «%1» من الأضعف إلى الأقوى: %2.</translation>
    </message>
    <message>
        <source>In “%1”, lower is taken to be better.</source>
        <translation>في «%1»، اعتُبر الأقل أفضل.</translation>
    </message>
    <message>
        <source>“%1” mixes units, which are not converted: %2.</source>
        <translation>في «%1» وحدات مختلفة، ولن تُحوَّل: %2.</translation>
    </message>
    <message>
        <source>The scale of “%1” must run from a lower number to a higher one.</source>
        <translation>يجب أن يمتد سلّم «%1» من عدد أصغر إلى عدد أكبر.</translation>
    </message>
    <message>
        <source>“%1” has ratings outside its scale, so the scale was widened.</source>
        <translation>في «%1» تقييمات خارج السلّم، فوُسّع السلّم.</translation>
    </message>
    <message>
        <source>Row %1 is empty, so it cannot hold the column titles.</source>
        <translation>الصف %1 فارغ، فلا يصلح لعناوين الأعمدة.</translation>
    </message>
    <message>
        <source>above the table</source>
        <translation>فوق الجدول</translation>
    </message>
    <message>
        <source>The players stand side by side, so each column was read as a row.</source>
        <translation>اللاعبون مرتبون جنبًا إلى جنب، فقُرئ كل عمود على أنه صف.</translation>
    </message>
    <message>
        <source>Lists that stand side by side were read as one.</source>
        <translation>قُرئت القوائم المتجاورة كقائمة واحدة.</translation>
    </message>
    <message>
        <source>%1 refers to something that is not in the project.</source>
        <translation>يشير %1 إلى شيء غير موجود في المشروع.</translation>
    </message>
    <message>
        <source>%1 is repeated or out of order.</source>
        <translation>العنصر %1 مكرر أو في غير ترتيبه.</translation>
    </message>
    <message>
        <source>%1 has the wrong number of entries.</source>
        <translation>عدد العناصر في %1 غير صحيح.</translation>
    </message>
    <message>
        <source>%1 is missing or has an impossible value.</source>
        <translation>العنصر %1 مفقود أو قيمته غير ممكنة.</translation>
    </message>
    <message>
        <source>%1 is damaged or incomplete: it cannot be read past line %2.</source>
        <translation>الملف %1 تالف أو ناقص: تتعذّر قراءته بعد السطر %2.</translation>
    </message>
    <message>
        <source>%1 is not an Evensides project, or is too damaged to tell.</source>
        <translation>الملف %1 ليس مشروع Evensides، أو أنه تالف إلى حد يمنع التعرف عليه.</translation>
    </message>
    <message>
        <source>The project cannot be saved as it is: %1</source>
        <translation>لا يمكن حفظ المشروع بحالته هذه: %1</translation>
    </message>
    <message>
        <source>The project is too large to save (over %1 MB). Remove some columns.</source>
        <translation>المشروع أكبر من أن يُحفظ (أكثر من %1 ميغابايت). أزل بعض الأعمدة.</translation>
    </message>
    <message>
        <source>%1 is too large for a project (over %2 MB).</source>
        <translation>الملف %1 أكبر من أن يكون مشروعًا (أكثر من %2 ميغابايت).</translation>
    </message>
    <message>
        <source>%1 was saved by a newer Evensides. Update the program to open it.</source>
        <translation>حُفظ %1 بإصدار أحدث من Evensides. حدّث البرنامج لفتحه.</translation>
    </message>
    <message>
        <source>%1 is damaged: %2</source>
        <translation>الملف %1 تالف: %2</translation>
    </message>
    <message>
        <source>There is not enough memory to open %1.</source>
        <translation>لا تكفي الذاكرة لفتح %1.</translation>
    </message>
    <message>
        <source>%1 is not a file.</source>
        <translation>المسار %1 ليس ملفًا.</translation>
    </message>
    <message>
        <source>%1 could not be read: %2</source>
        <translation>تعذّرت قراءة %1: %2</translation>
    </message>
    <message>
        <source>Row %1 has a quotation mark that is never closed.</source>
        <translation>في الصف %1 علامة تنصيص لم تُغلق.</translation>
    </message>
    <message>
        <source>It has more than %1 columns. Delete those that you do not need.</source>
        <translation>يزيد عدد أعمدته على %1. احذف ما لا تحتاج إليه منها.</translation>
    </message>
    <message>
        <source>It has more than %1 rows. Split it into smaller files.</source>
        <translation>يزيد عدد صفوفه على %1. قسّمه إلى ملفات أصغر.</translation>
    </message>
    <message>
        <source>It has more than %1 cells. Delete the columns that you do not need.</source>
        <translation>يزيد عدد خلاياه على %1. احذف الأعمدة التي لا تحتاج إليها.</translation>
    </message>
    <message>
        <source>It is a document, not a table. Open it, then copy and paste the roster.</source>
        <translation>إنه مستند وليس جدولًا. افتحه، ثم انسخ القائمة والصقها.</translation>
    </message>
    <message>
        <source>It holds HTML, XML or JSON. Open it in a spreadsheet program and save it as .xlsx.</source>
        <translation>يحتوي على HTML أو XML أو JSON. افتحه في برنامج جداول بيانات واحفظه بصيغة ‎.xlsx.</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>يزيد حجمه على %1 ميغابايت.</translation>
    </message>
    <message>
        <source>Cannot read “%1”. %2</source>
        <translation>تتعذّر قراءة «%1». %2</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>لا تكفي الذاكرة.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>هذا الملف غير موجود.</translation>
    </message>
    <message>
        <source>It is a Numbers file. In Numbers, use File &gt; Export To &gt; Excel.</source>
        <translation>إنه ملف Numbers. في Numbers، استخدم ملف &gt; تصدير إلى &gt; Excel.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>إنه مجلد.</translation>
    </message>
    <message>
        <source>It is not a table. Save the roster as .xlsx or CSV, and open that.</source>
        <translation>ليس جدولًا. احفظ القائمة بصيغة ‎.xlsx أو CSV، ثم افتحها.</translation>
    </message>
    <message>
        <source>The file mixes two encodings. Check the names that have accents.</source>
        <translation>يخلط الملف بين ترميزين. تحقق من الأسماء التي فيها حروف غير إنجليزية.</translation>
    </message>
    <message>
        <source>The text was read as %1. If accents look wrong, choose another encoding.</source>
        <translation>قُرئ النص بترميز %1. إن ظهرت الحروف مشوهة، فاختر ترميزًا آخر.</translation>
    </message>
    <message>
        <source>“%1” is not a known encoding. Try UTF-8 or windows-1252.</source>
        <translation>الترميز «%1» غير معروف. جرّب UTF-8 أو windows-1252.</translation>
    </message>
    <message>
        <source>Some letters are damaged, or are not in %1.</source>
        <translation>بعض الحروف تالف، أو ليس بترميز %1.</translation>
    </message>
    <message>
        <source>It is a binary workbook. In Excel, use File &gt; Save As and choose .xlsx.</source>
        <translation>إنه مصنف ثنائي. في Excel، استخدم ملف &gt; حفظ باسم واختر ‎.xlsx.</translation>
    </message>
    <message>
        <source>It is not a workbook. Save the roster as .xlsx or CSV, or copy and paste it.</source>
        <translation>ليس مصنفًا. احفظ القائمة بصيغة ‎.xlsx أو CSV، أو انسخها والصقها.</translation>
    </message>
    <message>
        <source>It has no sheet “%1”. Its sheets are: %2.</source>
        <translation>ليس فيه ورقة «%1». أوراقه هي: %2.</translation>
    </message>
    <message>
        <source>The sheet holds more than %1 MB of text.</source>
        <translation>تحتوي الورقة على أكثر من %1 ميغابايت من النص.</translation>
    </message>
    <message numerus="yes">
        <source>%n formula(s) had no saved value. Open the workbook and save it again.</source>
        <translation>
            <numerusform>لا توجد قيمة محفوظة في %Ln صيغة. افتح المصنف واحفظه من جديد.</numerusform>
            <numerusform>لا توجد قيمة محفوظة في صيغة واحدة. افتح المصنف واحفظه من جديد.</numerusform>
            <numerusform>لا توجد قيمة محفوظة في صيغتين. افتح المصنف واحفظه من جديد.</numerusform>
            <numerusform>لا توجد قيمة محفوظة في %Ln صيغ. افتح المصنف واحفظه من جديد.</numerusform>
            <numerusform>لا توجد قيمة محفوظة في %Ln صيغة. افتح المصنف واحفظه من جديد.</numerusform>
            <numerusform>لا توجد قيمة محفوظة في %Ln صيغة. افتح المصنف واحفظه من جديد.</numerusform>
        </translation>
    </message>
    <message>
        <source>The workbook is damaged. Open it in a spreadsheet program and save it again.</source>
        <translation>المصنف تالف. افتحه في برنامج جداول بيانات واحفظه من جديد.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than %1 MB. Save the roster&apos;s sheet as CSV.</source>
        <translation>يزيد حجم المصنف بعد فك ضغطه على %1 ميغابايت. احفظ ورقة القائمة بصيغة CSV.</translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1.</source>
        <translation>
            <numerusform>%Ln فريق بحجم %1.</numerusform>
            <numerusform>فريق واحد بحجم %1.</numerusform>
            <numerusform>فريقان بحجم %1.</numerusform>
            <numerusform>%Ln فرق بحجم %1.</numerusform>
            <numerusform>%Ln فريقًا بحجم %1.</numerusform>
            <numerusform>%Ln فريق بحجم %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1 to %2.</source>
        <translation>
            <numerusform>%Ln فريق بحجم %1 إلى %2.</numerusform>
            <numerusform>فريق واحد بحجم %1 إلى %2.</numerusform>
            <numerusform>فريقان بحجم %1 إلى %2.</numerusform>
            <numerusform>%Ln فرق بحجم %1 إلى %2.</numerusform>
            <numerusform>%Ln فريقًا بحجم %1 إلى %2.</numerusform>
            <numerusform>%Ln فريق بحجم %1 إلى %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Averages are equal.</source>
        <translation>المتوسطات متساوية.</translation>
    </message>
    <message>
        <source>No teams yet.</source>
        <translation>لم تُشكَّل الفرق بعد.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n request(s).</source>
        <translation>
            <numerusform>لُبّي %1 من %Ln طلب.</numerusform>
            <numerusform>لُبّي %1 من طلب واحد.</numerusform>
            <numerusform>لُبّي %1 من طلبين.</numerusform>
            <numerusform>لُبّي %1 من %Ln طلبات.</numerusform>
            <numerusform>لُبّي %1 من %Ln طلبًا.</numerusform>
            <numerusform>لُبّي %1 من %Ln طلب.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) broken.</source>
        <translation>
            <numerusform>خولفت %Ln قاعدة.</numerusform>
            <numerusform>خولفت قاعدة واحدة.</numerusform>
            <numerusform>خولفت قاعدتان.</numerusform>
            <numerusform>خولفت %Ln قواعد.</numerusform>
            <numerusform>خولفت %Ln قاعدة.</numerusform>
            <numerusform>خولفت %Ln قاعدة.</numerusform>
        </translation>
    </message>
    <message>
        <source>All rules met.</source>
        <translation>كل القواعد مستوفاة.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) without a team.</source>
        <translation>
            <numerusform>%Ln لاعب بلا فريق.</numerusform>
            <numerusform>لاعب واحد بلا فريق.</numerusform>
            <numerusform>لاعبان بلا فريق.</numerusform>
            <numerusform>%Ln لاعبين بلا فريق.</numerusform>
            <numerusform>%Ln لاعبًا بلا فريق.</numerusform>
            <numerusform>%Ln لاعب بلا فريق.</numerusform>
        </translation>
    </message>
    <message>
        <source>Sizes differ from the setup.</source>
        <translation>الأحجام تختلف عن الإعداد.</translation>
    </message>
    <message>
        <source>The time limit must be above 0 seconds.</source>
        <translation>يجب أن تزيد المهلة على 0 ثانية.</translation>
    </message>
    <message>
        <source>The weight of %1 must be 0 or more.</source>
        <translation>يجب أن يكون وزن %1 صفرًا أو أكثر.</translation>
    </message>
    <message numerus="yes">
        <source>“%1” This names a team that does not exist with %n team(s). Change it, or the number of teams.</source>
        <translation>
            <numerusform>القاعدة «%1» تذكر فريقًا لا وجود له عند تشكيل %Ln فريق. غيّرها أو غيّر عدد الفرق.</numerusform>
            <numerusform>القاعدة «%1» تذكر فريقًا لا وجود له عند تشكيل فريق واحد. غيّرها أو غيّر عدد الفرق.</numerusform>
            <numerusform>القاعدة «%1» تذكر فريقًا لا وجود له عند تشكيل فريقين. غيّرها أو غيّر عدد الفرق.</numerusform>
            <numerusform>القاعدة «%1» تذكر فريقًا لا وجود له عند تشكيل %Ln فرق. غيّرها أو غيّر عدد الفرق.</numerusform>
            <numerusform>القاعدة «%1» تذكر فريقًا لا وجود له عند تشكيل %Ln فريقًا. غيّرها أو غيّر عدد الفرق.</numerusform>
            <numerusform>القاعدة «%1» تذكر فريقًا لا وجود له عند تشكيل %Ln فريق. غيّرها أو غيّر عدد الفرق.</numerusform>
        </translation>
    </message>
    <message>
        <source>The network was not trained in time, so the teams rest on the ratings alone.</source>
        <translation>لم يكتمل تدريب الشبكة في الوقت المحدد، فاعتمدت الفرق على التقييمات وحدها.</translation>
    </message>
    <message>
        <source>These rules cannot all be met, but there was no time to check that each of them is part of the conflict.</source>
        <translation>لا يمكن استيفاء هذه القواعد معًا، لكن الوقت لم يكفِ للتحقق من أن كلًا منها طرف في التعارض.</translation>
    </message>
    <message>
        <source>The teams that were found did not pass the final check of the rules.</source>
        <translation>الفرق التي عُثر عليها لم تجتز الفحص النهائي للقواعد.</translation>
    </message>
    <message>
        <source>The model of so many players and teams is too large to export.</source>
        <translation>النموذج بهذا العدد من اللاعبين والفرق أكبر من أن يُصدَّر.</translation>
    </message>
    <message>
        <source>The model could not be written, because the temporary folder is full or missing.</source>
        <translation>تعذّرت كتابة النموذج لأن المجلد المؤقت ممتلئ أو مفقود.</translation>
    </message>
    <message>
        <source>Team %1</source>
        <translation>الفريق %1</translation>
    </message>
    <message>
        <source>%1 (#%2)</source>
        <translation>%1 (رقم %2)</translation>
    </message>
    <message>
        <source>%1 must be on the same team.</source>
        <translation>يجب وضع %1 في فريق واحد.</translation>
    </message>
    <message>
        <source>%1 must be on different teams.</source>
        <translation>يجب وضع %1 في فرق مختلفة.</translation>
    </message>
    <message>
        <source>%1 must be on %2.</source>
        <translation>يجب وضع %1 في %2.</translation>
    </message>
    <message>
        <source>%1 must be on one of these teams: %2.</source>
        <translation>يجب وضع %1 في أحد هذه الفرق: %2.</translation>
    </message>
    <message numerus="yes">
        <source>Each team has at least %n player(s) with %1 “%2”.</source>
        <translation>
            <numerusform>في كل فريق %Ln لاعب على الأقل من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق لاعب واحد على الأقل من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق لاعبان على الأقل من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق %Ln لاعبين على الأقل من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق %Ln لاعبًا على الأقل من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق %Ln لاعب على الأقل من فئة «%2» في %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has exactly %n player(s) with %1 “%2”.</source>
        <translation>
            <numerusform>في كل فريق %Ln لاعب بالضبط من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق لاعب واحد بالضبط من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق لاعبان بالضبط من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق %Ln لاعبين بالضبط من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق %Ln لاعبًا بالضبط من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق %Ln لاعب بالضبط من فئة «%2» في %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has at most %n player(s) with %1 “%2”.</source>
        <translation>
            <numerusform>في كل فريق %Ln لاعب على الأكثر من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق لاعب واحد على الأكثر من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق لاعبان على الأكثر من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق %Ln لاعبين على الأكثر من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق %Ln لاعبًا على الأكثر من فئة «%2» في %1.</numerusform>
            <numerusform>في كل فريق %Ln لاعب على الأكثر من فئة «%2» في %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Each team has %1 to %n player(s) with %2 “%3”.</source>
        <translation>
            <numerusform>في كل فريق من %1 إلى %Ln لاعب من فئة «%3» في %2.</numerusform>
            <numerusform>في كل فريق من %1 إلى لاعب واحد من فئة «%3» في %2.</numerusform>
            <numerusform>في كل فريق من %1 إلى لاعبَين من فئة «%3» في %2.</numerusform>
            <numerusform>في كل فريق من %1 إلى %Ln لاعبين من فئة «%3» في %2.</numerusform>
            <numerusform>في كل فريق من %1 إلى %Ln لاعبًا من فئة «%3» في %2.</numerusform>
            <numerusform>في كل فريق من %1 إلى %Ln لاعب من فئة «%3» في %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is spread evenly over the teams.</source>
        <translation>تُوزَّع قيم %1 بالتساوي على الفرق.</translation>
    </message>
    <message>
        <source>Each team</source>
        <translation>كل فريق</translation>
    </message>
    <message>
        <source>%1 has a total strength of at least %2.</source>
        <translation>مجموع قوة %1 لا يقل عن %2.</translation>
    </message>
    <message>
        <source>%1 has a total strength of at most %2.</source>
        <translation>مجموع قوة %1 لا يزيد على %2.</translation>
    </message>
    <message>
        <source>%1 has a total strength of %2 to %3.</source>
        <translation>مجموع قوة %1 من %2 إلى %3.</translation>
    </message>
    <message>
        <source>The teams have %1 players.</source>
        <translation>أعداد اللاعبين في الفرق: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n team(s) of %1 or %2.</source>
        <translation>
            <numerusform>%Ln فريق بحجم %1 أو %2.</numerusform>
            <numerusform>فريق واحد بحجم %1 أو %2.</numerusform>
            <numerusform>فريقان بحجم %1 أو %2.</numerusform>
            <numerusform>%Ln فرق بحجم %1 أو %2.</numerusform>
            <numerusform>%Ln فريقًا بحجم %1 أو %2.</numerusform>
            <numerusform>%Ln فريق بحجم %1 أو %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is locked on %2.</source>
        <translation>اللاعب %1 مثبّت في %2.</translation>
    </message>
    <message>
        <source>The number of teams must be at least 1.</source>
        <translation>يجب ألا يقل عدد الفرق عن 1.</translation>
    </message>
    <message numerus="yes">
        <source>%1 teams cannot be formed from %n player(s). Choose fewer teams, or add players.</source>
        <translation>
            <numerusform>لا يمكن تشكيل هذا العدد من الفرق (%1) من %Ln لاعب. قلّل عدد الفرق أو أضف لاعبين.</numerusform>
            <numerusform>لا يمكن تشكيل هذا العدد من الفرق (%1) من لاعب واحد. قلّل عدد الفرق أو أضف لاعبين.</numerusform>
            <numerusform>لا يمكن تشكيل هذا العدد من الفرق (%1) من لاعبَين. قلّل عدد الفرق أو أضف لاعبين.</numerusform>
            <numerusform>لا يمكن تشكيل هذا العدد من الفرق (%1) من %Ln لاعبين. قلّل عدد الفرق أو أضف لاعبين.</numerusform>
            <numerusform>لا يمكن تشكيل هذا العدد من الفرق (%1) من %Ln لاعبًا. قلّل عدد الفرق أو أضف لاعبين.</numerusform>
            <numerusform>لا يمكن تشكيل هذا العدد من الفرق (%1) من %Ln لاعب. قلّل عدد الفرق أو أضف لاعبين.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every team needs at least 1 player.</source>
        <translation>يحتاج كل فريق إلى لاعب واحد على الأقل.</translation>
    </message>
    <message numerus="yes">
        <source>The team sizes add up to %1, but %n player(s) play today.</source>
        <translation>
            <numerusform>مجموع أحجام الفرق %1، لكن يلعب اليوم %Ln لاعب.</numerusform>
            <numerusform>مجموع أحجام الفرق %1، لكن يلعب اليوم لاعب واحد.</numerusform>
            <numerusform>مجموع أحجام الفرق %1، لكن يلعب اليوم لاعبان.</numerusform>
            <numerusform>مجموع أحجام الفرق %1، لكن يلعب اليوم %Ln لاعبين.</numerusform>
            <numerusform>مجموع أحجام الفرق %1، لكن يلعب اليوم %Ln لاعبًا.</numerusform>
            <numerusform>مجموع أحجام الفرق %1، لكن يلعب اليوم %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody plays today, so there are no teams to form.</source>
        <translation>لا أحد يلعب اليوم، فلا يمكن تشكيل فرق.</translation>
    </message>
    <message>
        <source>A player needs a name.</source>
        <translation>لا بد للاعب من اسم.</translation>
    </message>
    <message>
        <source>A column needs a name.</source>
        <translation>لا بد للعمود من اسم.</translation>
    </message>
    <message>
        <source>There is already a column named “%1”.</source>
        <translation>يوجد عمود باسم «%1» بالفعل.</translation>
    </message>
    <message>
        <source>The scale must end above where it starts.</source>
        <translation>يجب أن تكون نهاية السلّم أعلى من بدايته.</translation>
    </message>
    <message>
        <source>%1 is rated %2, which is off this scale. Widen it, or convert the ratings.</source>
        <translation>تقييم %1 هو %2، وهو خارج هذا السلّم. وسّع السلّم أو حوّل التقييمات.</translation>
    </message>
    <message>
        <source>“%1” is not a rating of %2. Use one of: %3.</source>
        <translation>القيمة «%1» ليست من تقييمات %2. استخدم واحدًا من: %3.</translation>
    </message>
    <message>
        <source>%1 is off the scale. %2 goes from %3 to %4.</source>
        <translation>القيمة %1 خارج السلّم. سلّم %2 من %3 إلى %4.</translation>
    </message>
    <message>
        <source>“%1” is not a number. %2 goes from %3 to %4.</source>
        <translation>القيمة «%1» ليست عددًا. سلّم %2 من %3 إلى %4.</translation>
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
        <translation>المجموعات المطلوب تفريقها أو توزيعها أكثر مما يحتمله هذا العدد من الفرق.</translation>
    </message>
    <message>
        <source>The picture for %1 could not be made.</source>
        <translation>تعذّر إنشاء الصورة للملف %1.</translation>
    </message>
    <message>
        <source>%1 (higher is better)</source>
        <translation>‏%1 (الأعلى أفضل)</translation>
    </message>
    <message>
        <source>%1 (lower is better)</source>
        <translation>‏%1 (الأقل أفضل)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>A division, and a sentence about it.</extracomment>
        <translation>‏%1:‏ %2</translation>
    </message>
    <message>
        <source>The same in every run.</source>
        <translation>لا يتغير بين المحاولات.</translation>
    </message>
    <message>
        <source>Higher is better. Best: %1.</source>
        <translation>الأعلى أفضل. الأفضل: %1.</translation>
    </message>
    <message>
        <source>Lower is better. Best: %1.</source>
        <translation>الأقل أفضل. الأفضل: %1.</translation>
    </message>
    <message>
        <source>No run has teams yet.</source>
        <translation>لم تُنتج أي محاولة فرقًا بعد.</translation>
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
        <translation>لا تفضيل</translation>
    </message>
    <message>
        <source>higher</source>
        <translation>الأعلى</translation>
    </message>
    <message>
        <source>lower</source>
        <translation>الأقل</translation>
    </message>
    <message>
        <source>Skill gap %1. The less colour, the more even.</source>
        <translation>فارق المهارة %1. كلما خفّ اللون زاد التكافؤ.</translation>
    </message>
    <message>
        <source>The trade-off</source>
        <translation>المفاضلة</translation>
    </message>
    <message>
        <source>Best trade-offs (Pareto front)</source>
        <translation>أفضل المفاضلات (جبهة باريتو)</translation>
    </message>
    <message>
        <source>Beaten, or breaks a rule</source>
        <translation>يوجد أفضل منها، أو تخالف قاعدة</translation>
    </message>
    <message>
        <source>Rules broken</source>
        <translation>القواعد المخالَفة</translation>
    </message>
    <message>
        <source>A snake draft pays no heed to rules.</source>
        <translation>الاختيار بالتناوب لا يراعي القواعد.</translation>
    </message>
    <message>
        <source>A dash means that there is no finite value.</source>
        <translation>الشرطة تعني عدم وجود قيمة منتهية.</translation>
    </message>
    <message>
        <source>These teams</source>
        <translation>هذه الفرق</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>الأفضل</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>المعنى</translation>
    </message>
    <message>
        <source>In a snake draft, teams take turns to pick the strongest player left. The better figure is bold.</source>
        <translation>في الاختيار بالتناوب، يختار كل فريق في دوره أقوى لاعب متبقٍ. الرقم الأفضل بخط عريض.</translation>
    </message>
    <message>
        <source>Figures by team</source>
        <translation>الأرقام حسب الفريق</translation>
    </message>
    <message>
        <source>Even teams are close to all players’ strength: average %1, standard deviation %2.</source>
        <translation>الفرق المتكافئة قريبة من قوة جميع اللاعبين: المتوسط %1، والانحراف المعياري %2.</translation>
    </message>
    <message>
        <source>All players</source>
        <translation>جميع اللاعبين</translation>
    </message>
    <message>
        <source>%1 weaker</source>
        <translation>أضعف بـ%1</translation>
    </message>
    <message>
        <source>average</source>
        <translation>متوسط</translation>
    </message>
    <message>
        <source>%1 stronger</source>
        <translation>أقوى بـ%1</translation>
    </message>
    <message>
        <source>%1 has no players.</source>
        <translation>لا يوجد لاعبون في %1.</translation>
    </message>
    <message>
        <source>%1
%2: %3
All players: %4</source>
        <translation>%1
%2: %3
جميع اللاعبين: %4</translation>
    </message>
    <message>
        <source>Overall</source>
        <translation>الإجمالي</translation>
    </message>
    <message>
        <source>%1
The weakest %2% of the players have %3% of the strength.</source>
        <translation>%1
أضعف %2٪ من اللاعبين يملكون %3٪ من القوة.</translation>
    </message>
    <message>
        <source>Share of the players, weakest first</source>
        <translation>نسبة اللاعبين، بدءًا بالأضعف</translation>
    </message>
    <message>
        <source>Share of the team’s strength</source>
        <translation>النسبة من قوة الفريق</translation>
    </message>
    <message>
        <source>All players equal</source>
        <translation>تساوي جميع اللاعبين</translation>
    </message>
    <message>
        <source>Most equal: %1</source>
        <translation>الأقل تفاوتًا: %1</translation>
    </message>
    <message>
        <source>Least equal: %1</source>
        <translation>الأكثر تفاوتًا: %1</translation>
    </message>
    <message>
        <source>How each team shares its strength (Lorenz curves)</source>
        <translation>توزّع القوة داخل كل فريق (منحنيات لورنز)</translation>
    </message>
    <message>
        <source>The deeper a curve sags, the more the team leans on its best players. Similar teams have similar curves.</source>
        <translation>كلما زاد تقوّس المنحنى زاد اعتماد الفريق على أفضل لاعبيه. الفرق المتشابهة منحنياتها متشابهة.</translation>
    </message>
    <message>
        <source>Skill profiles</source>
        <translation>ملامح المهارات</translation>
    </message>
    <message>
        <source>The roster has no skills.</source>
        <translation>لا توجد مهارات في القائمة.</translation>
    </message>
    <message>
        <source>Skill</source>
        <translation>مهارة</translation>
    </message>
    <message>
        <source>Team average</source>
        <translation>متوسط الفريق</translation>
    </message>
    <message>
        <source>Team average, from %1 at the centre to %2 at the rim</source>
        <translation>متوسط الفريق، من %1 في المركز إلى %2 عند الحافة</translation>
    </message>
    <message>
        <source>Highest team average</source>
        <translation>أعلى متوسط فريق</translation>
    </message>
    <message>
        <source>Lowest team average</source>
        <translation>أدنى متوسط فريق</translation>
    </message>
    <message>
        <source>Even teams have the same shape.</source>
        <translation>للفرق المتكافئة الشكل نفسه.</translation>
    </message>
    <message>
        <source>Even teams stand level.</source>
        <translation>الفرق المتكافئة على مستوى واحد.</translation>
    </message>
    <message>
        <source>The widest gap between two teams is %1, in %2.</source>
        <translation>أكبر فارق بين فريقين هو %1، في %2.</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1٪</translation>
    </message>
    <message>
        <source>Average in a snake draft: %1</source>
        <translation>المتوسط في الاختيار بالتناوب: %1</translation>
    </message>
    <message>
        <source>%1
%2, strength %3</source>
        <translation>%1
%2، القوة %3</translation>
    </message>
    <message>
        <source>The skill gap is %1; a snake draft leaves %2 and grants fewer requests.</source>
        <translation>فارق المهارة %1؛ أما الاختيار بالتناوب فيترك فارقًا قدره %2 ويلبّي طلبات أقل.</translation>
    </message>
    <message>
        <source>The skill gap is %1; a snake draft leaves %2.</source>
        <translation>فارق المهارة %1؛ أما الاختيار بالتناوب فيترك فارقًا قدره %2.</translation>
    </message>
    <message>
        <source>The less colour, the more even.</source>
        <translation>كلما خفّ اللون زاد التكافؤ.</translation>
    </message>
    <message>
        <source>Skills by team</source>
        <translation>المهارات حسب الفريق</translation>
    </message>
    <message>
        <source>Average of all players</source>
        <translation>متوسط جميع اللاعبين</translation>
    </message>
    <message>
        <source>%1
Average: %2
Total: %3</source>
        <translation>%1
المتوسط: %2
المجموع: %3</translation>
    </message>
    <message>
        <source>The dots are a sample of the players.</source>
        <translation>النقاط عيّنة من اللاعبين.</translation>
    </message>
    <message>
        <source>Each dot is a player.</source>
        <translation>كل نقطة لاعب.</translation>
    </message>
    <message>
        <source>The gap in team averages is %1; a snake draft leaves %2.</source>
        <translation>الفارق بين متوسطات الفرق %1؛ أما الاختيار بالتناوب فيترك فارقًا قدره %2.</translation>
    </message>
    <message>
        <source>Strength by team</source>
        <translation>القوة حسب الفريق</translation>
    </message>
    <message>
        <source>Inequality within each team (Gini)</source>
        <translation>التفاوت داخل كل فريق (جيني)</translation>
    </message>
    <message>
        <source>Gini (0 = all players equal)</source>
        <translation>جيني (0 = تساوي جميع اللاعبين)</translation>
    </message>
    <message>
        <source>Friendship within each team (cohesion)</source>
        <translation>الصداقة داخل كل فريق (التماسك)</translation>
    </message>
    <message>
        <source>There are no requests to count. Add them under Relationships.</source>
        <translation>لا توجد طلبات لاحتسابها. أضفها في صفحة «العلاقات».</translation>
    </message>
    <message>
        <source>Taller bars are teams with more friends.</source>
        <translation>الأشرطة الأطول تعني فرقًا فيها أصدقاء أكثر.</translation>
    </message>
    <message>
        <source>Requests per pair of team-mates</source>
        <translation>الطلبات لكل زوج من الزملاء</translation>
    </message>
    <message numerus="yes">
        <source>Granted: %1 of %Ln request(s); in a snake draft %2.</source>
        <translation>
            <numerusform>لُبّي %1 من %Ln طلب؛ وفي الاختيار بالتناوب %2.</numerusform>
            <numerusform>لُبّي %1 من طلب واحد؛ وفي الاختيار بالتناوب %2.</numerusform>
            <numerusform>لُبّي %1 من طلبين؛ وفي الاختيار بالتناوب %2.</numerusform>
            <numerusform>لُبّي %1 من %Ln طلبات؛ وفي الاختيار بالتناوب %2.</numerusform>
            <numerusform>لُبّي %1 من %Ln طلبًا؛ وفي الاختيار بالتناوب %2.</numerusform>
            <numerusform>لُبّي %1 من %Ln طلب؛ وفي الاختيار بالتناوب %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Players, rules or settings have changed since these teams were formed.</source>
        <translation>حدث تغيير في اللاعبين أو القواعد أو الإعدادات منذ تشكيل هذه الفرق.</translation>
    </message>
    <message numerus="yes">
        <source>Not on a team: %n player(s).</source>
        <translation>
            <numerusform>بلا فريق: %Ln لاعب.</numerusform>
            <numerusform>بلا فريق: لاعب واحد.</numerusform>
            <numerusform>بلا فريق: لاعبان.</numerusform>
            <numerusform>بلا فريق: %Ln لاعبين.</numerusform>
            <numerusform>بلا فريق: %Ln لاعبًا.</numerusform>
            <numerusform>بلا فريق: %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message>
        <source>Player</source>
        <translation>اللاعب</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>يغادر</translation>
    </message>
    <message>
        <source>Joins</source>
        <translation>ينضم إلى</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>معتمدة</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>القيمة «%1» ليست عددًا.</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>لا تكفي الذاكرة لذلك.</translation>
    </message>
    <message>
        <source>Something unexpected went wrong: %1</source>
        <translation>حدث خطأ غير متوقع: %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>بلا عنوان</translation>
    </message>
    <message>
        <source>%1 joins %2.</source>
        <translation>ينضم %1 إلى %2.</translation>
    </message>
    <message>
        <source>%1 moves from %2 to %3.</source>
        <translation>ينتقل %1 من %2 إلى %3.</translation>
    </message>
    <message>
        <source>Stopped. These are the best teams so far.</source>
        <translation>توقف البحث. هذه أفضل الفرق حتى الآن.</translation>
    </message>
    <message>
        <source>Teams formed. With these settings, no better teams exist.</source>
        <translation>شُكّلت الفرق. لا يوجد أفضل منها بهذه الإعدادات.</translation>
    </message>
    <message>
        <source>Teams formed.</source>
        <translation>شُكّلت الفرق.</translation>
    </message>
    <message>
        <source>These rules cannot all be met. Change one or switch it off, then try again.</source>
        <translation>لا يمكن استيفاء هذه القواعد معًا. غيّر إحداها أو عطّلها، ثم أعد المحاولة.</translation>
    </message>
    <message>
        <source>Stopped before any new teams were found.</source>
        <translation>توقف البحث قبل العثور على فرق جديدة.</translation>
    </message>
    <message>
        <source>No other option was found that is about as fair. The teams are unchanged.</source>
        <translation>لم يُعثر على خيار آخر بتكافؤ مقارب. لم تتغير الفرق.</translation>
    </message>
    <message>
        <source>No teams that meet every rule were found in time. There may be some: raise the time limit under Advanced, or ease a rule.</source>
        <translation>لم يُعثر في الوقت المحدد على فرق تستوفي كل القواعد، وقد تكون موجودة: زد المهلة في قسم «متقدم»، أو خفّف إحدى القواعد.</translation>
    </message>
    <message>
        <source>Nobody needs to move.</source>
        <translation>لا حاجة إلى نقل أحد.</translation>
    </message>
    <message>
        <source>These settings give the same teams.</source>
        <translation>تعطي هذه الإعدادات الفرق نفسها.</translation>
    </message>
    <message>
        <source>Players, rules or settings have changed since the teams were formed.</source>
        <translation>حدث تغيير في اللاعبين أو القواعد أو الإعدادات منذ تشكيل الفرق.</translation>
    </message>
    <message numerus="yes">
        <source>%n more rule(s) broken.</source>
        <translation>
            <numerusform>خولفت أيضًا %Ln قاعدة.</numerusform>
            <numerusform>خولفت أيضًا قاعدة واحدة.</numerusform>
            <numerusform>خولفت أيضًا قاعدتان.</numerusform>
            <numerusform>خولفت أيضًا %Ln قواعد.</numerusform>
            <numerusform>خولفت أيضًا %Ln قاعدة.</numerusform>
            <numerusform>خولفت أيضًا %Ln قاعدة.</numerusform>
        </translation>
    </message>
    <message>
        <source>Export</source>
        <translation>تصدير</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>استبدال</translation>
    </message>
    <message>
        <source>%1 is the file that this roster came from. Replace it?</source>
        <translation>الملف %1 هو مصدر هذه القائمة. هل تريد استبداله؟</translation>
    </message>
    <message>
        <source>%1 exists already. Replace it?</source>
        <translation>الملف %1 موجود بالفعل. هل تريد استبداله؟</translation>
    </message>
    <message>
        <source>%1 would reveal the ratings. For families, use one of: %2</source>
        <translation>سيكشف %1 التقييمات. للأهالي، استخدم واحدًا من: %2</translation>
    </message>
    <message>
        <source>The name %1 must end in one of: %2</source>
        <translation>يجب أن ينتهي الاسم %1 بواحد من: %2</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>جارٍ قراءة الملف…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>إلغاء</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>استيراد</translation>
    </message>
    <message>
        <source>Its values can be spread over the teams.</source>
        <translation>يمكن توزيع قيمه على الفرق.</translation>
    </message>
    <message>
        <source>Who each player wants to be with.</source>
        <translation>من يريد كل لاعب أن يكون معه.</translation>
    </message>
    <message>
        <source>Who each player would rather not be with.</source>
        <translation>من يفضّل كل لاعب ألا يكون معه.</translation>
    </message>
    <message>
        <source>Those who are out stay in the roster, unticked.</source>
        <translation>من لا يلعب يبقى في القائمة بلا علامة.</translation>
    </message>
    <message>
        <source>The teams to start from.</source>
        <translation>الفرق التي نبدأ منها.</translation>
    </message>
    <message>
        <source>Stays in the roster and its exports.</source>
        <translation>يبقى في القائمة وفي ما يُصدَّر منها.</translation>
    </message>
    <message>
        <source>Click a column to change how it is read.</source>
        <translation>انقر على عمود لتغيير طريقة قراءته.</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>النص الملصق</translation>
    </message>
    <message>
        <source>Update from file</source>
        <translation>تحديث من ملف</translation>
    </message>
    <message>
        <source>Import relationships</source>
        <translation>استيراد العلاقات</translation>
    </message>
    <message numerus="yes">
        <source>Added %n relationship(s).</source>
        <translation>
            <numerusform>أُضيفت %Ln علاقة.</numerusform>
            <numerusform>أُضيفت علاقة واحدة.</numerusform>
            <numerusform>أُضيفت علاقتان.</numerusform>
            <numerusform>أُضيفت %Ln علاقات.</numerusform>
            <numerusform>أُضيفت %Ln علاقة.</numerusform>
            <numerusform>أُضيفت %Ln علاقة.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Review names…</source>
        <translation>&amp;مراجعة الأسماء…</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>الاسم الأول</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>اسم العائلة</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>فئة</translation>
    </message>
    <message>
        <source>Avoid</source>
        <translation>تجنب</translation>
    </message>
    <message>
        <source>Plays today</source>
        <translation>يلعب اليوم</translation>
    </message>
    <message>
        <source>Keep as is</source>
        <translation>إبقاء كما هو</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>الخطوة %1: %2</translation>
    </message>
    <message>
        <source>Ratings</source>
        <translation>التقييمات</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>الخطوة</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>الخطأ</translation>
    </message>
    <message>
        <source>The error on the ratings went from %1 to %2.</source>
        <translation>تغيّر الخطأ في التقييمات من %1 إلى %2.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>التدريب</translation>
    </message>
    <message>
        <source>Sits out today</source>
        <translation>لا يلعب اليوم</translation>
    </message>
    <message>
        <source>Not rated. This estimate is used until you type a rating.</source>
        <translation>بلا تقييم. يُستخدم هذا التقدير حتى تكتب تقييمًا.</translation>
    </message>
    <message>
        <source>“%1” does not say whether someone plays. Use “yes” or “no”.</source>
        <translation>لا توضح «%1» هل يلعب اللاعب. استخدم «نعم» أو «لا».</translation>
    </message>
    <message>
        <source>Strength is worked out from the ratings, so “%1” cannot go here.</source>
        <translation>تُحسب القوة من التقييمات، فلا يمكن وضع «%1» هنا.</translation>
    </message>
    <message>
        <source>Teams are changed on the Teams page, so “%1” cannot go here.</source>
        <translation>تُغيَّر الفرق في صفحة «الفرق»، فلا يمكن وضع «%1» هنا.</translation>
    </message>
    <message>
        <source>%1 cannot be linked to themselves.</source>
        <translation>لا يمكن ربط %1 بنفسه.</translation>
    </message>
    <message>
        <source>Nobody in the roster is named “%1”.</source>
        <translation>لا أحد في القائمة باسم «%1».</translation>
    </message>
    <message>
        <source>Several players are named “%1”. Type the whole name, or link them on the Relationships page.</source>
        <translation>يوجد أكثر من لاعب باسم «%1». اكتب الاسم كاملًا، أو اربطه في صفحة «العلاقات».</translation>
    </message>
    <message>
        <source>Plays</source>
        <translation>يلعب</translation>
    </message>
    <message>
        <source>Friction</source>
        <translation>خلاف</translation>
    </message>
    <message>
        <source>No team</source>
        <translation>بلا فريق</translation>
    </message>
    <message>
        <source>Weight: %1</source>
        <translation>الوزن: %1</translation>
    </message>
    <message>
        <source>They are on different teams.</source>
        <translation>هما في فريقين مختلفين.</translation>
    </message>
    <message>
        <source>This rule is switched off.</source>
        <translation>هذه القاعدة معطّلة.</translation>
    </message>
    <message>
        <source>Kind of link</source>
        <translation>نوع الرابط</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>الوزن</translation>
    </message>
    <message>
        <source>How much a request or friction counts. 2 counts twice as much as 1.</source>
        <translation>مدى أهمية الطلب أو الخلاف. الوزن 2 يُحتسب ضعف الوزن 1.</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>طلب</translation>
    </message>
    <message>
        <source>Must be together</source>
        <translation>معًا وجوبًا</translation>
    </message>
    <message>
        <source>Must be apart</source>
        <translation>منفصلان وجوبًا</translation>
    </message>
    <message>
        <source>%1 would like to be with %2.</source>
        <translation>يود %1 أن يكون مع %2.</translation>
    </message>
    <message>
        <source>%1 would rather not be with %2.</source>
        <translation>يفضّل %1 ألا يكون مع %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) placed differently from %1.</source>
        <translation>
            <numerusform>يختلف فريق %Ln لاعب عما في %1.</numerusform>
            <numerusform>يختلف فريق لاعب واحد عما في %1.</numerusform>
            <numerusform>يختلف فريق لاعبَين عما في %1.</numerusform>
            <numerusform>يختلف فريق %Ln لاعبين عما في %1.</numerusform>
            <numerusform>يختلف فريق %Ln لاعبًا عما في %1.</numerusform>
            <numerusform>يختلف فريق %Ln لاعب عما في %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Comparison of settings, %1. Varied: %2.</source>
        <translation>مقارنة الإعدادات، %1. المتغير: %2.</translation>
    </message>
    <message>
        <source>The figures</source>
        <translation>الأرقام</translation>
    </message>
    <message>
        <source>Settings that all runs share</source>
        <translation>الإعدادات المشتركة بين كل المحاولات</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s)</source>
        <translation>
            <numerusform>%Ln لاعب</numerusform>
            <numerusform>لاعب واحد</numerusform>
            <numerusform>لاعبان</numerusform>
            <numerusform>%Ln لاعبين</numerusform>
            <numerusform>%Ln لاعبًا</numerusform>
            <numerusform>%Ln لاعب</numerusform>
        </translation>
    </message>
    <message>
        <source>Not on a team yet</source>
        <translation>بلا فريق بعد</translation>
    </message>
    <message>
        <source>Players were moved by hand after the teams were formed.</source>
        <translation>نُقل لاعبون يدويًا بعد تشكيل الفرق.</translation>
    </message>
    <message>
        <source>These teams were imported or made by hand.</source>
        <translation>هذه الفرق مستوردة أو مشكّلة يدويًا.</translation>
    </message>
    <message>
        <source>It is proved that no teams score better under these settings.</source>
        <translation>ثبت أنه لا توجد فرق بنتيجة أفضل بهذه الإعدادات.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s), average %1</source>
        <translation>
            <numerusform>%Ln لاعب، المتوسط %1</numerusform>
            <numerusform>لاعب واحد، المتوسط %1</numerusform>
            <numerusform>لاعبان، المتوسط %1</numerusform>
            <numerusform>%Ln لاعبين، المتوسط %1</numerusform>
            <numerusform>%Ln لاعبًا، المتوسط %1</numerusform>
            <numerusform>%Ln لاعب، المتوسط %1</numerusform>
        </translation>
    </message>
    <message>
        <source>No players</source>
        <translation>لا يوجد لاعبون</translation>
    </message>
    <message>
        <source>* A blank rating was estimated.</source>
        <translation>* قُدّر تقييم فارغ.</translation>
    </message>
    <message>
        <source>Not playing: %1</source>
        <translation>لا يلعبون: %1</translation>
    </message>
    <message>
        <source>Met</source>
        <translation>مستوفاة</translation>
    </message>
    <message>
        <source>Broken</source>
        <translation>مخالَفة</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>معطّلة</translation>
    </message>
    <message>
        <source>These are the current settings. They did not produce the teams in this report.</source>
        <translation>هذه هي الإعدادات الحالية، وليست التي أنتجت الفرق في هذا التقرير.</translation>
    </message>
    <message>
        <source>These settings produced the teams as they were before the moves by hand.</source>
        <translation>أنتجت هذه الإعدادات الفرق كما كانت قبل التنقلات اليدوية.</translation>
    </message>
    <message>
        <source>With a time limit, a faster or slower computer may find other teams from these settings.</source>
        <translation>عند تحديد مهلة، قد يجد حاسوب أسرع أو أبطأ فرقًا أخرى بهذه الإعدادات.</translation>
    </message>
    <message>
        <source>Organiser’s report, %1. It shows ratings: do not hand it to players or families.</source>
        <translation>تقرير المنظم، %1. يعرض التقييمات: لا تسلّمه للاعبين أو الأهالي.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>الإعدادات</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>الصفحة %1 من %2</translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation>تعذّر إنشاء ملف PDF.</translation>
    </message>
    <message>
        <source>There are no teams yet.</source>
        <translation>لم تُشكَّل الفرق بعد.</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>معاينة الطباعة</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>طباعة</translation>
    </message>
    <message>
        <source>Nothing was printed. Check the printer or the file.</source>
        <translation>لم يُطبع شيء. تحقق من الطابعة أو الملف.</translation>
    </message>
    <message numerus="yes">
        <source>%n team(s)</source>
        <translation>
            <numerusform>%Ln فريق</numerusform>
            <numerusform>فريق واحد</numerusform>
            <numerusform>فريقان</numerusform>
            <numerusform>%Ln فرق</numerusform>
            <numerusform>%Ln فريقًا</numerusform>
            <numerusform>%Ln فريق</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At most %n player(s)</source>
        <translation>
            <numerusform>%Ln لاعب على الأكثر</numerusform>
            <numerusform>لاعب واحد على الأكثر</numerusform>
            <numerusform>لاعبان على الأكثر</numerusform>
            <numerusform>%Ln لاعبين على الأكثر</numerusform>
            <numerusform>%Ln لاعبًا على الأكثر</numerusform>
            <numerusform>%Ln لاعب على الأكثر</numerusform>
        </translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>نعم</translation>
    </message>
    <message>
        <source>No</source>
        <translation>لا</translation>
    </message>
    <message>
        <source>Team sizes</source>
        <translation>أحجام الفرق</translation>
    </message>
    <message>
        <source>Levelled</source>
        <translation>أساس الموازنة</translation>
    </message>
    <message>
        <source>Team averages</source>
        <translation>متوسطات الفرق</translation>
    </message>
    <message>
        <source>Team totals</source>
        <translation>مجاميع الفرق</translation>
    </message>
    <message>
        <source>Skill weights</source>
        <translation>أوزان المهارات</translation>
    </message>
    <message>
        <source>Balance (alpha)</source>
        <translation>التوازن (ألفا)</translation>
    </message>
    <message>
        <source>Mutual requests only</source>
        <translation>الطلبات المتبادلة فقط</translation>
    </message>
    <message>
        <source>Spread strongest and weakest</source>
        <translation>توزيع الأقوى والأضعف</translation>
    </message>
    <message>
        <source>Mixed evenly</source>
        <translation>موزّعة بالتساوي</translation>
    </message>
    <message>
        <source>Locked players</source>
        <translation>اللاعبون المثبّتون</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>الشبكة</translation>
    </message>
    <message>
        <source>Categories in the network</source>
        <translation>الفئات في الشبكة</translation>
    </message>
    <message>
        <source>Reduction to one strength</source>
        <translation>الاختزال إلى قوة واحدة</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>بذرة العشوائية</translation>
    </message>
    <message>
        <source>Evensides version</source>
        <translation>إصدار Evensides</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>‏%1 (تابع)</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>تغيير «%1»</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>هل تريد حفظ التغييرات في «%1»؟</translation>
    </message>
    <message>
        <source>If you don&apos;t, they will be lost.</source>
        <translation>ستضيع إن لم تحفظها.</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>كل الملفات</translation>
    </message>
    <message>
        <source>Replace “%1”?</source>
        <translation>هل تريد استبدال «%1»؟</translation>
    </message>
    <message>
        <source>A file with this name exists already.</source>
        <translation>يوجد ملف بهذا الاسم بالفعل.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>الملفات الأ&amp;خيرة</translation>
    </message>
    <message>
        <source>&amp;Clear this list</source>
        <translation>&amp;مسح هذا السجل</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;ملف</translation>
    </message>
    <message>
        <source>Open e&amp;xample</source>
        <translation>فتح م&amp;ثال</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;تحرير</translation>
    </message>
    <message>
        <source>&amp;Teams</source>
        <translation>الف&amp;رق</translation>
    </message>
    <message>
        <source>A&amp;dvanced</source>
        <translation>&amp;متقدم</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;عرض</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>الم&amp;ظهر</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>ال&amp;لغة</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>م&amp;ساعدة</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>شريط الأدوات</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) too many</source>
        <translation>
            <numerusform>زيادة %Ln لاعب</numerusform>
            <numerusform>زيادة لاعب واحد</numerusform>
            <numerusform>زيادة لاعبَين</numerusform>
            <numerusform>زيادة %Ln لاعبين</numerusform>
            <numerusform>زيادة %Ln لاعبًا</numerusform>
            <numerusform>زيادة %Ln لاعب</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) short</source>
        <translation>
            <numerusform>نقص %Ln لاعب</numerusform>
            <numerusform>نقص لاعب واحد</numerusform>
            <numerusform>نقص لاعبَين</numerusform>
            <numerusform>نقص %Ln لاعبين</numerusform>
            <numerusform>نقص %Ln لاعبًا</numerusform>
            <numerusform>نقص %Ln لاعب</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n rule(s) broken</source>
        <translation>
            <numerusform>خولفت %Ln قاعدة</numerusform>
            <numerusform>خولفت قاعدة واحدة</numerusform>
            <numerusform>خولفت قاعدتان</numerusform>
            <numerusform>خولفت %Ln قواعد</numerusform>
            <numerusform>خولفت %Ln قاعدة</numerusform>
            <numerusform>خولفت %Ln قاعدة</numerusform>
        </translation>
    </message>
    <message>
        <source>Locked on %1</source>
        <translation>مثبّت في %1</translation>
    </message>
    <message>
        <source>Strength: %1 (estimated)</source>
        <translation>القوة: %1 (تقديرية)</translation>
    </message>
    <message>
        <source>Strength: %1</source>
        <translation>القوة: %1</translation>
    </message>
    <message>
        <source>not rated</source>
        <translation>بلا تقييم</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>مثبّت</translation>
    </message>
    <message>
        <source>Average %1, total %2</source>
        <translation>المتوسط %1، المجموع %2</translation>
    </message>
    <message>
        <source>%1: %2 (everyone: %3)</source>
        <translation>‏%1:‏ %2 (الجميع: %3)</translation>
    </message>
    <message>
        <source>Nothing else changes</source>
        <translation>لا يتغير شيء آخر</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>إلغاء التثبيت</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>تثبيت</translation>
    </message>
    <message>
        <source>Rename team</source>
        <translation>إعادة تسمية الفريق</translation>
    </message>
    <message>
        <source>Change team colour</source>
        <translation>تغيير لون الفريق</translation>
    </message>
    <message>
        <source>Proved best</source>
        <translation>ثبت أنها الأفضل</translation>
    </message>
    <message>
        <source>A plain draft by strength, which ignores rules and requests.</source>
        <translation>اختيار بسيط حسب القوة، يتجاهل القواعد والطلبات.</translation>
    </message>
    <message>
        <source>Best found</source>
        <translation>أفضل ما وُجد</translation>
    </message>
    <message>
        <source>Best so far</source>
        <translation>الأفضل حتى الآن</translation>
    </message>
    <message>
        <source>The search is still running.</source>
        <translation>ما زال البحث جاريًا.</translation>
    </message>
    <message>
        <source>Your own teams</source>
        <translation>فرقك الخاصة</translation>
    </message>
    <message>
        <source>These teams came from a file or were made by hand.</source>
        <translation>هذه الفرق من ملف أو مشكّلة يدويًا.</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>تحتاج إلى تحديث</translation>
    </message>
    <message>
        <source>Changed by hand</source>
        <translation>معدّلة يدويًا</translation>
    </message>
    <message>
        <source>The figures are those of the teams as they are now.</source>
        <translation>الأرقام تخص الفرق كما هي الآن.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>A player, and the time that they cannot make.</extracomment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Review names…</source>
        <translation>مراجعة الأسماء…</translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) in requests could not be matched with a player.</source>
        <translation>
            <numerusform>تعذّرت مطابقة %Ln اسم في الطلبات مع اللاعبين.</numerusform>
            <numerusform>تعذّرت مطابقة اسم واحد في الطلبات مع اللاعبين.</numerusform>
            <numerusform>تعذّرت مطابقة اسمين في الطلبات مع اللاعبين.</numerusform>
            <numerusform>تعذّرت مطابقة %Ln أسماء في الطلبات مع اللاعبين.</numerusform>
            <numerusform>تعذّرت مطابقة %Ln اسمًا في الطلبات مع اللاعبين.</numerusform>
            <numerusform>تعذّرت مطابقة %Ln اسم في الطلبات مع اللاعبين.</numerusform>
        </translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>المحتويات</translation>
    </message>
    <message>
        <source>Coach&apos;s guide</source>
        <translation>دليل المدرب</translation>
    </message>
    <message>
        <source>Stacks the strongest</source>
        <translation>يجمع الأقوى معًا</translation>
    </message>
    <message>
        <source>Spreads the strongest</source>
        <translation>يوزّع الأقوى</translation>
    </message>
    <message>
        <source>Stacks the weakest</source>
        <translation>يجمع الأضعف معًا</translation>
    </message>
    <message>
        <source>Spreads the weakest</source>
        <translation>يوزّع الأضعف</translation>
    </message>
    <message>
        <source>Stacks the unrated</source>
        <translation>يجمع غير المقيَّمين معًا</translation>
    </message>
    <message>
        <source>Spreads the unrated</source>
        <translation>يوزّع غير المقيَّمين</translation>
    </message>
    <message>
        <source>Mixes “%1” less evenly</source>
        <translation>يجعل توزيع «%1» أقل تساويًا</translation>
    </message>
    <message>
        <source>Mixes “%1” more evenly</source>
        <translation>يجعل توزيع «%1» أكثر تساويًا</translation>
    </message>
    <message>
        <source>This rule needs ratings. Add a skill on the Players page.</source>
        <translation>تحتاج هذه القاعدة إلى تقييمات. أضف مهارة في صفحة «اللاعبون».</translation>
    </message>
    <message>
        <source>The spread of ratings inside the teams. Fair teams each hold all of it.</source>
        <translation>تشتت التقييمات داخل الفرق. في الفرق العادلة يضم كل فريق هذا التشتت كله.</translation>
    </message>
    <message>
        <source>How much better players fit their own team than another; 0 or less is fair.</source>
        <translation>مقدار ما يلائم اللاعبون فريقهم أكثر من غيره؛ القيمة 0 أو أقل عادلة.</translation>
    </message>
    <message>
        <source>How far the teams overlap in their ratings.</source>
        <translation>مدى تداخل الفرق في تقييماتها.</translation>
    </message>
    <message>
        <source>Runs share their best teams, so forming teams with one of these values may give others.</source>
        <translation>تتشارك المحاولات أفضل فرقها، لذا قد يعطي تشكيل الفرق بإحدى هذه القيم فرقًا أخرى.</translation>
    </message>
    <message>
        <source>The network&apos;s training did not converge.</source>
        <translation>لم يتقارب تدريب الشبكة.</translation>
    </message>
    <message>
        <source>A cell in row %1 is too long for a workbook: “%2…”. Shorten it, or export a CSV file.</source>
        <translation>في الصف %1 خلية أطول مما يتسع له المصنف: «%2…». اختصرها أو صدّر ملف CSV.</translation>
    </message>
    <message>
        <source>The columns have no titles. Check that all those read as skills are ratings.</source>
        <translation>ليس للأعمدة عناوين. تحقق من أن كل ما قُرئ كمهارة هو تقييمات.</translation>
    </message>
    <message>
        <source>These are listed as staff, and will sit out: %1.</source>
        <translation>هؤلاء مدرجون ضمن الطاقم ولن يلعبوا: %1.</translation>
    </message>
    <message>
        <source>From “%1” on, the columns are taken for a table of their own, and are not counted.</source>
        <translation>تُعد الأعمدة بدءًا من «%1» جدولًا مستقلًا ولا تُحتسب.</translation>
    </message>
    <message>
        <source>Those in “%1” are not read as players. Give each player a row of their own.</source>
        <translation>الأسماء في «%1» لا تُقرأ كلاعبين. خصص لكل لاعب صفًا.</translation>
    </message>
    <message>
        <source>These rows were named, but are empty: %1.</source>
        <translation>حُددت هذه الصفوف لكنها فارغة: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s accents were garbled, and have been mended.</source>
        <translation>كانت بعض حروف الملف مشوّهة وجرى إصلاحها.</translation>
    </message>
    <message>
        <source>These rows are hidden, and were read too: %1.</source>
        <translation>هذه الصفوف مخفية وقد قُرئت أيضًا: %1.</translation>
    </message>
    <message>
        <source>These columns are hidden, and were read too: %1.</source>
        <translation>هذه الأعمدة مخفية وقد قُرئت أيضًا: %1.</translation>
    </message>
    <message>
        <source>These rows have cells that are struck out, and were read too: %1.</source>
        <translation>في هذه الصفوف خلايا مشطوبة وقد قُرئت أيضًا: %1.</translation>
    </message>
    <message>
        <source>Categories by team</source>
        <translation>الفئات حسب الفريق</translation>
    </message>
    <message>
        <source>How many players of each kind a team has. A bold figure is above or below an even share.</source>
        <translation>عدد اللاعبين من كل فئة في الفريق. الرقم الغامق أعلى من الحصة المتساوية أو أدنى منها.</translation>
    </message>
    <message>
        <source>No team has players of different strength.</source>
        <translation>لا يضم أي فريق لاعبين مختلفي القوة.</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>مصنف Excel</translation>
    </message>
    <message>
        <source>PDF, a page for each team</source>
        <translation>ملف PDF، صفحة لكل فريق</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>CSV with commas</source>
        <translation>ملف CSV بفواصل</translation>
    </message>
    <message>
        <source>CSV with semicolons</source>
        <translation>ملف CSV بفواصل منقوطة</translation>
    </message>
    <message>
        <source>The run was stopped early or built on other teams, so these settings may give different ones.</source>
        <translation>أُوقف البحث مبكرًا أو بُني على فرق أخرى، لذا قد تعطي هذه الإعدادات فرقًا مختلفة.</translation>
    </message>
    <message>
        <source>The same roster, rules and settings give the same teams again.</source>
        <translation>تعطي القائمة والقواعد والإعدادات نفسها الفرق نفسها من جديد.</translation>
    </message>
    <message>
        <source>Organiser’s report, %1. Do not hand it to players or families.</source>
        <translation>تقرير المنظم، %1. لا تسلّمه للاعبين أو الأسر.</translation>
    </message>
    <message>
        <source>Convolution (GCN)</source>
        <translation>الالتفاف (GCN)</translation>
    </message>
    <message>
        <source>Attention (GAT)</source>
        <translation>الانتباه (GAT)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>بلا</translation>
    </message>
    <message>
        <source>L2 norm</source>
        <translation>معيار L2</translation>
    </message>
    <message>
        <source>Weighted L2 norm</source>
        <translation>معيار L2 الموزون</translation>
    </message>
    <message>
        <source>PCA</source>
        <translation>PCA</translation>
    </message>
    <message>
        <source>Autoencoder</source>
        <translation>المرمّز التلقائي</translation>
    </message>
    <message>
        <source>Weighted mean</source>
        <translation>المتوسط الموزون</translation>
    </message>
    <message>
        <source>All equal</source>
        <translation>كلها متساوية</translation>
    </message>
    <message>
        <source>No ratings</source>
        <translation>بلا تقييمات</translation>
    </message>
    <message>
        <source>All players count as equally strong. Add a skill on the Players page to even out the teams.</source>
        <translation>يُعد كل اللاعبين متساوين في القوة. أضف مهارة في صفحة «اللاعبون» لموازنة الفرق.</translation>
    </message>
    <message>
        <source>%1 needs a value, but %2 follows. If that is the value, write %1=%2</source>
        <translation>يحتاج ‎%1 إلى قيمة، لكن يليه ‎%2. إن كانت هذه هي القيمة، فاكتب ‎%1=%2‎</translation>
    </message>
    <message>
        <source>Looking for options…</source>
        <translation>جارٍ البحث عن خيارات…</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>الإحصاءات</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>المحاولات</translation>
    </message>
    <message>
        <source>Likely jobs</source>
        <translation>الوظائف المرجّحة</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>الأسئلة</translation>
    </message>
    <message>
        <source>This needs --divide, which names the column of divisions.</source>
        <translation>يتطلب هذا ‎--divide، الذي يحدد عمود الأقسام.</translation>
    </message>
    <message>
        <source>There is no division “%1”. The divisions are: %2</source>
        <translation>لا يوجد قسم «%1». الأقسام هي: %2</translation>
    </message>
    <message>
        <source>Games</source>
        <translation>المباريات</translation>
    </message>
    <message>
        <source>Give or take</source>
        <translation>هامش الخطأ</translation>
    </message>
    <message>
        <source>Typed</source>
        <translation>المُدخَل</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>التغيّر</translation>
    </message>
    <message numerus="yes">
        <source>%Ln result(s).</source>
        <translation>
            <numerusform>النتائج: %Ln.</numerusform>
            <numerusform>النتائج: %Ln.</numerusform>
            <numerusform>النتائج: %Ln.</numerusform>
            <numerusform>النتائج: %Ln.</numerusform>
            <numerusform>النتائج: %Ln.</numerusform>
            <numerusform>النتائج: %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is a project, which has its own roster. Leave out --roster.</source>
        <translation>الملف %1 مشروع، وله قائمته الخاصة. احذف ‎--roster.</translation>
    </message>
    <message>
        <source>The options for reading a file apply to the roster, so they need --roster.</source>
        <translation>خيارات قراءة الملف تنطبق على القائمة، لذا تتطلب ‎--roster.</translation>
    </message>
    <message>
        <source>%1 has no results.</source>
        <translation>لا توجد نتائج في %1.</translation>
    </message>
    <message>
        <source>%1 (as now)</source>
        <translation>‏%1 (كما هو الآن)</translation>
    </message>
    <message>
        <source>Cannot make their time</source>
        <translation>لا يناسبهم موعدهم</translation>
    </message>
    <message>
        <source>Concerns</source>
        <translation>مآخذ</translation>
    </message>
    <message>
        <source>Planning; Ctrl+C keeps the best so far</source>
        <translation>جارٍ التخطيط؛ اضغط Ctrl+C للاحتفاظ بالأفضل حتى الآن</translation>
    </message>
    <message>
        <source>--rounds is needed: the number of rounds to plan.</source>
        <translation>يلزم ‎--rounds: عدد الجولات المراد تخطيطها.</translation>
    </message>
    <message>
        <source>Stopped early. This is the best plan until then.</source>
        <translation>توقف مبكرًا. هذه أفضل خطة حتى تلك اللحظة.</translation>
    </message>
    <message>
        <source>--divide forms each on its own.</source>
        <translation>يشكّل ‎--divide كل قسم على حدة.</translation>
    </message>
    <message>
        <source>--bench needs --sizes, which says how many play.</source>
        <translation>يتطلب ‎--bench الخيار ‎--sizes، الذي يحدد عدد من يلعبون.</translation>
    </message>
    <message>
        <source>--most-moves needs --keep, which names the earlier teams.</source>
        <translation>يتطلب ‎--most-moves الخيار ‎--keep، الذي يحدد الفرق السابقة.</translation>
    </message>
    <message>
        <source>A roster (CSV, TSV, XLSX, XLS, ODS) or an .evensides project.</source>
        <translation>قائمة (CSV أو TSV أو XLSX أو XLS أو ODS) أو مشروع ‎.evensides.</translation>
    </message>
    <message>
        <source>Use the Hybrid method</source>
        <translation>استخدام الطريقة الهجينة</translation>
    </message>
    <message numerus="yes">
        <source>%n more cannot make their time</source>
        <translation>
            <numerusform>يزيد من لا يناسبهم موعدهم بمقدار %Ln</numerusform>
            <numerusform>يزيد من لا يناسبهم موعدهم بمقدار %Ln</numerusform>
            <numerusform>يزيد من لا يناسبهم موعدهم بمقدار %Ln</numerusform>
            <numerusform>يزيد من لا يناسبهم موعدهم بمقدار %Ln</numerusform>
            <numerusform>يزيد من لا يناسبهم موعدهم بمقدار %Ln</numerusform>
            <numerusform>يزيد من لا يناسبهم موعدهم بمقدار %Ln</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more can make their time</source>
        <translation>
            <numerusform>يزيد من يناسبهم موعدهم بمقدار %Ln</numerusform>
            <numerusform>يزيد من يناسبهم موعدهم بمقدار %Ln</numerusform>
            <numerusform>يزيد من يناسبهم موعدهم بمقدار %Ln</numerusform>
            <numerusform>يزيد من يناسبهم موعدهم بمقدار %Ln</numerusform>
            <numerusform>يزيد من يناسبهم موعدهم بمقدار %Ln</numerusform>
            <numerusform>يزيد من يناسبهم موعدهم بمقدار %Ln</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n get(s) a lower choice</source>
        <translation>
            <numerusform>من ينالون رغبة أدنى: %Ln</numerusform>
            <numerusform>من ينالون رغبة أدنى: %Ln</numerusform>
            <numerusform>من ينالون رغبة أدنى: %Ln</numerusform>
            <numerusform>من ينالون رغبة أدنى: %Ln</numerusform>
            <numerusform>من ينالون رغبة أدنى: %Ln</numerusform>
            <numerusform>من ينالون رغبة أدنى: %Ln</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n get(s) a higher choice</source>
        <translation>
            <numerusform>من ينالون رغبة أعلى: %Ln</numerusform>
            <numerusform>من ينالون رغبة أعلى: %Ln</numerusform>
            <numerusform>من ينالون رغبة أعلى: %Ln</numerusform>
            <numerusform>من ينالون رغبة أعلى: %Ln</numerusform>
            <numerusform>من ينالون رغبة أعلى: %Ln</numerusform>
            <numerusform>من ينالون رغبة أعلى: %Ln</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more out of their first position</source>
        <translation>
            <numerusform>يزيد من هم خارج مركزهم الأول بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم خارج مركزهم الأول بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم خارج مركزهم الأول بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم خارج مركزهم الأول بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم خارج مركزهم الأول بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم خارج مركزهم الأول بمقدار %Ln</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more in their first position</source>
        <translation>
            <numerusform>يزيد من هم في مركزهم الأول بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم في مركزهم الأول بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم في مركزهم الأول بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم في مركزهم الأول بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم في مركزهم الأول بمقدار %Ln</numerusform>
            <numerusform>يزيد من هم في مركزهم الأول بمقدار %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>Scatters “%1”</source>
        <translation>يفرّق «%1»</translation>
    </message>
    <message>
        <source>Gathers “%1”</source>
        <translation>يجمع «%1»</translation>
    </message>
    <message>
        <source>%1 is a team of one.</source>
        <translation>اللاعب %1 وحده في فريق.</translation>
    </message>
    <message>
        <source>%1 are each a team of one.</source>
        <translation>كل من %1 وحده في فريق.</translation>
    </message>
    <message numerus="yes">
        <source>Form %n team(s)</source>
        <translation>
            <numerusform>تشكيل %Ln فريق</numerusform>
            <numerusform>تشكيل فريق واحد</numerusform>
            <numerusform>تشكيل فريقين</numerusform>
            <numerusform>تشكيل %Ln فرق</numerusform>
            <numerusform>تشكيل %Ln فريقًا</numerusform>
            <numerusform>تشكيل %Ln فريق</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is uneven: the teams have from %2 to %3 players with “%4”.</source>
        <translation>توزيع %1 غير متساوٍ: عدد اللاعبين من فئة «%4» في الفرق من %2 إلى %3.</translation>
    </message>
    <message>
        <source>Make an even mix a rule</source>
        <translation>جعل المزج المتساوي قاعدة</translation>
    </message>
    <message>
        <source>Mix evenly</source>
        <translation>مزج بالتساوي</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>‏%1 في %2</translation>
    </message>
    <message>
        <source>Some of the strongest players are stacked: %1.</source>
        <translation>بعض أقوى اللاعبين مجتمعون: %1.</translation>
    </message>
    <message>
        <source>Keep the strongest apart</source>
        <translation>تفريق الأقوى</translation>
    </message>
    <message>
        <source>%1 has the strongest player, %2, as well as an extra player and the highest average.</source>
        <translation>لدى %1 أقوى لاعب، %2، إضافة إلى لاعب زائد وأعلى متوسط.</translation>
    </message>
    <message>
        <source>Level the totals</source>
        <translation>موازنة المجاميع</translation>
    </message>
    <message>
        <source>Give friends less weight</source>
        <translation>تقليل وزن الأصدقاء</translation>
    </message>
    <message>
        <source>Give wishes less weight</source>
        <translation>تقليل وزن الرغبات</translation>
    </message>
    <message>
        <source>%1 averages %2, far from its aim of %3.</source>
        <translation>متوسط %1 هو %2، بعيدًا عن هدفه البالغ %3.</translation>
    </message>
    <message>
        <source>%1 averages %2, far from the roster&apos;s %3.</source>
        <translation>متوسط %1 هو %2، بعيدًا عن متوسط القائمة البالغ %3.</translation>
    </message>
    <message>
        <source>Form the teams again</source>
        <translation>إعادة تشكيل الفرق</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) got none of their requests: %1.</source>
        <translation>
            <numerusform>لم يُلبَّ أي طلب لدى %Ln لاعب: %1.</numerusform>
            <numerusform>لم يُلبَّ أي طلب لدى لاعب واحد: %1.</numerusform>
            <numerusform>لم يُلبَّ أي طلب لدى لاعبين: %1.</numerusform>
            <numerusform>لم يُلبَّ أي طلب لدى %Ln لاعبين: %1.</numerusform>
            <numerusform>لم يُلبَّ أي طلب لدى %Ln لاعبًا: %1.</numerusform>
            <numerusform>لم يُلبَّ أي طلب لدى %Ln لاعب: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give friends more weight</source>
        <translation>زيادة وزن الأصدقاء</translation>
    </message>
    <message>
        <source>Put with %1</source>
        <translation>وضعه مع %1</translation>
    </message>
    <message>
        <source>%1 got none of their requests (%2).</source>
        <translation>لم يُلبَّ أي من طلبات %1 (%2).</translation>
    </message>
    <message>
        <source>Players with friction share a team: %1.</source>
        <translation>لاعبون بينهم خلاف في فريق واحد: %1.</translation>
    </message>
    <message>
        <source>Keep them apart</source>
        <translation>تفريقهم</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«%1»</translation>
    </message>
    <message numerus="yes">
        <source>%n name(s) in requests matched no player, and did not count: %1.</source>
        <translation>
            <numerusform>أسماء في الطلبات لم تطابق أي لاعب فلم تُحتسب (%Ln): %1.</numerusform>
            <numerusform>أسماء في الطلبات لم تطابق أي لاعب فلم تُحتسب (%Ln): %1.</numerusform>
            <numerusform>أسماء في الطلبات لم تطابق أي لاعب فلم تُحتسب (%Ln): %1.</numerusform>
            <numerusform>أسماء في الطلبات لم تطابق أي لاعب فلم تُحتسب (%Ln): %1.</numerusform>
            <numerusform>أسماء في الطلبات لم تطابق أي لاعب فلم تُحتسب (%Ln): %1.</numerusform>
            <numerusform>أسماء في الطلبات لم تطابق أي لاعب فلم تُحتسب (%Ln): %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Review names</source>
        <translation>مراجعة الأسماء</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>‏%1 طلب %2</translation>
    </message>
    <message numerus="yes">
        <source>%n request(s) are for a player of another division, and do not count: %1.</source>
        <translation>
            <numerusform>طلبات تخص لاعبًا من قسم آخر فلا تُحتسب (%Ln): %1.</numerusform>
            <numerusform>طلبات تخص لاعبًا من قسم آخر فلا تُحتسب (%Ln): %1.</numerusform>
            <numerusform>طلبات تخص لاعبًا من قسم آخر فلا تُحتسب (%Ln): %1.</numerusform>
            <numerusform>طلبات تخص لاعبًا من قسم آخر فلا تُحتسب (%Ln): %1.</numerusform>
            <numerusform>طلبات تخص لاعبًا من قسم آخر فلا تُحتسب (%Ln): %1.</numerusform>
            <numerusform>طلبات تخص لاعبًا من قسم آخر فلا تُحتسب (%Ln): %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (aim: %2)</source>
        <translation>‏%1 (الهدف: %2)</translation>
    </message>
    <message>
        <source>%1 rating points</source>
        <extracomment>A gap before and after a move, with its unit.</extracomment>
        <translation>‏%1 من نقاط التقييم</translation>
    </message>
    <message>
        <source>Gap to the aims</source>
        <translation>الفارق عن الأهداف</translation>
    </message>
    <message>
        <source>Aim gap %1</source>
        <translation>الفارق عن الهدف %1</translation>
    </message>
    <message>
        <source>Average gap %1</source>
        <translation>فارق المتوسط %1</translation>
    </message>
    <message>
        <source>Skill gap %1</source>
        <translation>فارق المهارة %1</translation>
    </message>
    <message>
        <source>Spread gap</source>
        <translation>فارق التشتت</translation>
    </message>
    <message>
        <source>Spread gap %1</source>
        <translation>فارق التشتت %1</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) change team</source>
        <translation>
            <numerusform>ينتقل %Ln لاعب</numerusform>
            <numerusform>ينتقل لاعب واحد</numerusform>
            <numerusform>ينتقل لاعبان</numerusform>
            <numerusform>ينتقل %Ln لاعبين</numerusform>
            <numerusform>ينتقل %Ln لاعبًا</numerusform>
            <numerusform>ينتقل %Ln لاعب</numerusform>
        </translation>
    </message>
    <message>
        <source>Gain: %1. Cost: %2.</source>
        <translation>المكسب: %1. الكلفة: %2.</translation>
    </message>
    <message>
        <source>Let the times be chosen</source>
        <translation>اختيار المواعيد تلقائيًا</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) cannot make their team’s time: %1.</source>
        <translation>
            <numerusform>موعد الفريق غير مناسب لدى %Ln لاعب: %1.</numerusform>
            <numerusform>موعد الفريق غير مناسب لدى لاعب واحد: %1.</numerusform>
            <numerusform>موعد الفريق غير مناسب لدى لاعبين: %1.</numerusform>
            <numerusform>موعد الفريق غير مناسب لدى %Ln لاعبين: %1.</numerusform>
            <numerusform>موعد الفريق غير مناسب لدى %Ln لاعبًا: %1.</numerusform>
            <numerusform>موعد الفريق غير مناسب لدى %Ln لاعب: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Give wishes more weight</source>
        <translation>زيادة وزن الرغبات</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) got none of the teams that they wished for: %1.</source>
        <translation>
            <numerusform>لم تُلبَّ أي رغبة في فريق لدى %Ln لاعب: %1.</numerusform>
            <numerusform>لم تُلبَّ أي رغبة في فريق لدى لاعب واحد: %1.</numerusform>
            <numerusform>لم تُلبَّ أي رغبة في فريق لدى لاعبين: %1.</numerusform>
            <numerusform>لم تُلبَّ أي رغبة في فريق لدى %Ln لاعبين: %1.</numerusform>
            <numerusform>لم تُلبَّ أي رغبة في فريق لدى %Ln لاعبًا: %1.</numerusform>
            <numerusform>لم تُلبَّ أي رغبة في فريق لدى %Ln لاعب: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation>‏%1 في مركز %2</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) are not in their first position: %1.</source>
        <translation>
            <numerusform>يلعب %Ln لاعب خارج المركز الأول: %1.</numerusform>
            <numerusform>يلعب لاعب واحد خارج المركز الأول: %1.</numerusform>
            <numerusform>يلعب لاعبان خارج المركز الأول: %1.</numerusform>
            <numerusform>يلعب %Ln لاعبين خارج المركز الأول: %1.</numerusform>
            <numerusform>يلعب %Ln لاعبًا خارج المركز الأول: %1.</numerusform>
            <numerusform>يلعب %Ln لاعب خارج المركز الأول: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Separate divisions</source>
        <translation>أقسام منفصلة</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) have nobody with the same %1 on their team: %2.</source>
        <translation>
            <numerusform>يوجد %Ln لاعب بلا زميل من الفئة نفسها في %1: %2.</numerusform>
            <numerusform>يوجد لاعب واحد بلا زميل من الفئة نفسها في %1: %2.</numerusform>
            <numerusform>يوجد لاعبان بلا زميل من الفئة نفسها في %1: %2.</numerusform>
            <numerusform>يوجد %Ln لاعبين بلا زميل من الفئة نفسها في %1: %2.</numerusform>
            <numerusform>يوجد %Ln لاعبًا بلا زميل من الفئة نفسها في %1: %2.</numerusform>
            <numerusform>يوجد %Ln لاعب بلا زميل من الفئة نفسها في %1: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave nobody alone</source>
        <translation>عدم ترك أحد وحده</translation>
    </message>
    <message>
        <source>Proved best: no teams score better under these rules, locks and settings.</source>
        <translation>ثبت أنها الأفضل: لا توجد فرق بنتيجة أفضل وفق هذه القواعد والتثبيتات والإعدادات.</translation>
    </message>
    <message>
        <source>Not proved best, but no teams score more than %1% better.</source>
        <translation>لم يثبت أنها الأفضل، لكن لا توجد فرق تفوقها بأكثر من %1٪.</translation>
    </message>
    <message>
        <source>Not proved best: better teams have not been ruled out.</source>
        <translation>لم يثبت أنها الأفضل: لم يُستبعد وجود فرق أفضل.</translation>
    </message>
    <message>
        <source>In a typical skill, the best and the worst team are %1 rating points apart; a snake draft leaves %2.</source>
        <translation>في مهارة نموذجية، الفارق بين أفضل فريق وأضعف فريق %1 من نقاط التقييم؛ وفي الاختيار بالتناوب %2.</translation>
    </message>
    <message>
        <source>The best and the worst team are %1 rating points apart; a snake draft leaves %2.</source>
        <translation>الفارق بين أفضل فريق وأضعف فريق %1 من نقاط التقييم؛ وفي الاختيار بالتناوب %2.</translation>
    </message>
    <message>
        <source>No teams of these sizes can grant more requests than these do.</source>
        <translation>لا يمكن لفرق بهذه الأحجام أن تلبّي طلبات أكثر مما تلبّيه هذه.</translation>
    </message>
    <message numerus="yes">
        <source>No teams of these sizes can grant more than %1 of the %n request(s).</source>
        <translation>
            <numerusform>لا يمكن لفرق بهذه الأحجام أن تلبّي من الطلبات أكثر من %1 من أصل %Ln.</numerusform>
            <numerusform>لا يمكن لفرق بهذه الأحجام أن تلبّي من الطلبات أكثر من %1 من أصل %Ln.</numerusform>
            <numerusform>لا يمكن لفرق بهذه الأحجام أن تلبّي من الطلبات أكثر من %1 من أصل %Ln.</numerusform>
            <numerusform>لا يمكن لفرق بهذه الأحجام أن تلبّي من الطلبات أكثر من %1 من أصل %Ln.</numerusform>
            <numerusform>لا يمكن لفرق بهذه الأحجام أن تلبّي من الطلبات أكثر من %1 من أصل %Ln.</numerusform>
            <numerusform>لا يمكن لفرق بهذه الأحجام أن تلبّي من الطلبات أكثر من %1 من أصل %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>Alpha makes no difference: a snake draft pays no heed to it.</source>
        <translation>لا أثر لألفا: الاختيار بالتناوب لا يراعيها.</translation>
    </message>
    <message>
        <source>Alpha makes no difference: of two teams, the best and the worst are also the typical ones.</source>
        <translation>لا أثر لألفا: عند وجود فريقين، يكون الأفضل والأضعف هما النموذجيين أيضًا.</translation>
    </message>
    <message>
        <source>Alpha makes no difference: every skill is as level as these ratings allow.</source>
        <translation>لا أثر لألفا: كل مهارة متوازنة بقدر ما تسمح به هذه التقييمات.</translation>
    </message>
    <message>
        <source>Alpha makes no difference: any other teams are proved to lose more than they gain.</source>
        <translation>لا أثر لألفا: ثبت أن أي فرق أخرى تخسر أكثر مما تكسب.</translation>
    </message>
    <message>
        <source>Alpha makes no difference: every other split that was tried lost more than it gained.</source>
        <translation>لا أثر لألفا: كل توزيع آخر جُرّب خسر أكثر مما كسب.</translation>
    </message>
    <message>
        <source>These methods arrive at the same teams.</source>
        <translation>تصل هذه الطرق إلى الفرق نفسها.</translation>
    </message>
    <message>
        <source>The dial makes no difference: nobody has asked for anyone.</source>
        <translation>لا أثر للمؤشر: لم يطلب أحد أحدًا.</translation>
    </message>
    <message>
        <source>The dial makes no difference: every request is granted already.</source>
        <translation>لا أثر للمؤشر: كل الطلبات ملبّاة أصلًا.</translation>
    </message>
    <message>
        <source>The same teams are proved best at each of these values.</source>
        <translation>ثبت أن الفرق نفسها هي الأفضل عند كل من هذه القيم.</translation>
    </message>
    <message>
        <source>The same teams were the best found at each of these values.</source>
        <translation>كانت الفرق نفسها أفضل ما وُجد عند كل من هذه القيم.</translation>
    </message>
    <message>
        <source>Even sides</source>
        <translation>فرق متكافئة</translation>
    </message>
    <message>
        <source>Ranked sides</source>
        <translation>فرق مرتّبة بالقوة</translation>
    </message>
    <message>
        <source>Partly graded</source>
        <translation>متدرجة جزئيًا</translation>
    </message>
    <message>
        <source>Wrong team sizes</source>
        <translation>أحجام الفرق خاطئة</translation>
    </message>
    <message>
        <source>Same as %1</source>
        <translation>مثل %1</translation>
    </message>
    <message>
        <source>Beaten by your teams</source>
        <translation>تفوقت عليها فرقك</translation>
    </message>
    <message>
        <source>Beaten by %1</source>
        <translation>تفوقت عليها %1</translation>
    </message>
    <message>
        <source>Present teams</source>
        <translation>الفرق الحالية</translation>
    </message>
    <message>
        <source>The team furthest above its aim minus the one furthest below, in a typical skill, in rating points.</source>
        <translation>الفريق الأبعد فوق هدفه ناقص الأبعد تحته، في مهارة نموذجية، بنقاط التقييم.</translation>
    </message>
    <message>
        <source>Best team minus worst in a typical skill, in rating points.</source>
        <translation>أفضل فريق ناقص أضعف فريق في مهارة نموذجية، بنقاط التقييم.</translation>
    </message>
    <message>
        <source>The widest spread of strength in a team minus the narrowest, in rating points.</source>
        <translation>أوسع تشتت للقوة في فريق ناقص أضيق تشتت، بنقاط التقييم.</translation>
    </message>
    <message>
        <source>How far a typical team is from its aim in a skill, in rating points.</source>
        <translation>بُعد الفريق النموذجي عن هدفه في مهارة ما، بنقاط التقييم.</translation>
    </message>
    <message>
        <source>How far a typical team is from the average in a skill, in rating points.</source>
        <translation>بُعد الفريق النموذجي عن المتوسط في مهارة ما، بنقاط التقييم.</translation>
    </message>
    <message>
        <source>Standardised skill gap</source>
        <translation>فارق المهارة المعياري</translation>
    </message>
    <message>
        <source>Standardised spread gap</source>
        <translation>فارق التشتت المعياري</translation>
    </message>
    <message>
        <source>The spread gap over the standard deviation of all players.</source>
        <translation>فارق التشتت مقسومًا على الانحراف المعياري لجميع اللاعبين.</translation>
    </message>
    <message>
        <source>Standardised distance</source>
        <translation>البعد المعياري</translation>
    </message>
    <message>
        <source>The typical distance, in standard deviations.</source>
        <translation>البعد النموذجي، بالانحرافات المعيارية.</translation>
    </message>
    <message>
        <source>Exact gap in averages</source>
        <translation>فارق المتوسطات الدقيق</translation>
    </message>
    <message>
        <source>Best team minus worst, in rating points.</source>
        <translation>أفضل فريق ناقص أضعف فريق، بنقاط التقييم.</translation>
    </message>
    <message>
        <source>Standardised gap in %1</source>
        <translation>الفارق المعياري في %1</translation>
    </message>
    <message>
        <source>Standardised gap in the other skills</source>
        <translation>الفارق المعياري في المهارات الأخرى</translation>
    </message>
    <message>
        <source>Cannot come</source>
        <translation>يتعذر حضورهم</translation>
    </message>
    <message>
        <source>Players who cannot make their team’s time.</source>
        <translation>لاعبون لا يناسبهم موعد فريقهم.</translation>
    </message>
    <message>
        <source>First choices</source>
        <translation>الرغبات الأولى</translation>
    </message>
    <message>
        <source>Players who are on the team that they wished for first.</source>
        <translation>لاعبون في الفريق الذي اختاروه رغبةً أولى.</translation>
    </message>
    <message>
        <source>Best of both</source>
        <translation>الأفضل في الأمرين</translation>
    </message>
    <message>
        <source>Closest games</source>
        <translation>أكثر المباريات تقاربًا</translation>
    </message>
    <message>
        <source>Fairness first</source>
        <translation>التكافؤ أولًا</translation>
    </message>
    <message>
        <source>A bit of both</source>
        <translation>شيء من الأمرين</translation>
    </message>
    <message>
        <source>Friends first</source>
        <translation>الأصدقاء أولًا</translation>
    </message>
    <message>
        <source>Most friends</source>
        <translation>أكثر الأصدقاء</translation>
    </message>
    <message>
        <source>Another mix</source>
        <translation>مزيج آخر</translation>
    </message>
    <message>
        <source>A third mix</source>
        <translation>مزيج ثالث</translation>
    </message>
    <message>
        <source>Graded</source>
        <translation>التدرّج</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>الخيار</translation>
    </message>
    <message>
        <source>Options trade evenness against friends, so they need ratings and requests.</source>
        <translation>تفاضل الخيارات بين التكافؤ والأصدقاء، لذا تحتاج إلى تقييمات وطلبات.</translation>
    </message>
    <message>
        <source>Guest of %1</source>
        <translation>ضيف %1</translation>
    </message>
    <message>
        <source>Guest %1 of %2</source>
        <translation>الضيف %1 مع %2</translation>
    </message>
    <message>
        <source>The text is longer than %L1 characters. Copy only this week&apos;s list.</source>
        <translation>يزيد عدد أحرف النص على %L1. انسخ قائمة هذا الأسبوع فقط.</translation>
    </message>
    <message>
        <source>Cannot make their team’s time</source>
        <translation>لا يناسبهم موعد فريقهم</translation>
    </message>
    <message>
        <source>Bench</source>
        <translation>الاحتياط</translation>
    </message>
    <message>
        <source>Team time</source>
        <translation>موعد الفريق</translation>
    </message>
    <message>
        <source>Position given</source>
        <translation>المركز المسند</translation>
    </message>
    <message>
        <source>Wish granted</source>
        <translation>الرغبة الملبّاة</translation>
    </message>
    <message>
        <source>none</source>
        <translation>لا يوجد</translation>
    </message>
    <message>
        <source>Division</source>
        <translation>القسم</translation>
    </message>
    <message>
        <source>Round</source>
        <translation>الجولة</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>By round</source>
        <translation>حسب الجولة</translation>
    </message>
    <message>
        <source>By player</source>
        <translation>حسب اللاعب</translation>
    </message>
    <message>
        <source>%1 Taken for now: %2.</source>
        <translation>‏%1 المعتمد حاليًا: %2.</translation>
    </message>
    <message>
        <source>They play</source>
        <translation>يلعبون</translation>
    </message>
    <message>
        <source>They sit out</source>
        <translation>لا يلعبون</translation>
    </message>
    <message>
        <source>Only %1 sits out</source>
        <translation>فقط %1 لا يلعب</translation>
    </message>
    <message>
        <source>Only %1 plays</source>
        <translation>فقط %1 يلعب</translation>
    </message>
    <message>
        <source>Do those with %1 in “%2” play?</source>
        <translation>هل يلعب من لديهم %1 في «%2»؟</translation>
    </message>
    <message>
        <source>What does “%1”, with %2, say?</source>
        <translation>علامَ يدل «%1»، وفيه %2؟</translation>
    </message>
    <message>
        <source>Nothing that counts</source>
        <translation>لا شيء يُحتسب</translation>
    </message>
    <message>
        <source>Who plays today</source>
        <translation>من يلعب اليوم</translation>
    </message>
    <message>
        <source>A skill</source>
        <translation>مهارة</translation>
    </message>
    <message>
        <source>Players to avoid</source>
        <translation>لاعبون يُراد تجنبهم</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>لا هذا ولا ذاك</translation>
    </message>
    <message>
        <source>Cells of %1 point at other players (%2): are these requests, or players to avoid?</source>
        <translation>تشير خلايا %1 إلى لاعبين آخرين (%2): أهي طلبات أم لاعبون يُراد تجنبهم؟</translation>
    </message>
    <message>
        <source>Players who have the same entry in “%1” are linked to each other.</source>
        <translation>يُربط اللاعبون الذين لهم القيمة نفسها في «%1» بعضهم ببعض.</translation>
    </message>
    <message>
        <source>“%1” names no player, and is not read as requests.</source>
        <translation>لا يذكر «%1» أي لاعب، فلا يُقرأ على أنه طلبات.</translation>
    </message>
    <message>
        <source>Count it</source>
        <translation>احتسابه</translation>
    </message>
    <message>
        <source>Count them all</source>
        <translation>احتسابها كلها</translation>
    </message>
    <message>
        <source>Do not count it</source>
        <translation>عدم احتسابه</translation>
    </message>
    <message>
        <source>Count none</source>
        <translation>عدم احتساب أي منها</translation>
    </message>
    <message>
        <source>All but %1</source>
        <translation>الكل عدا %1</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>‏%1 فقط</translation>
    </message>
    <message>
        <source>Should %1, with values such as %2, count as a skill?</source>
        <translation>هل يُحتسب %1 مهارة، وفيه قيم مثل %2؟</translation>
    </message>
    <message>
        <source>Should %1, with values such as %2, count as skills?</source>
        <translation>هل تُحتسب %1 مهارات، وفيها قيم مثل %2؟</translation>
    </message>
    <message>
        <source>“%1” divides the tiers of “%2”, and only the tiers are counted.</source>
        <translation>يقسّم «%1» مستويات «%2»، ولا تُحتسب إلا المستويات.</translation>
    </message>
    <message>
        <source>“%1” is %2 for everyone, and is not counted as a skill.</source>
        <translation>قيمة «%1» هي %2 للجميع، فلا يُحتسب مهارة.</translation>
    </message>
    <message>
        <source>It is no rating</source>
        <translation>ليس تقييمًا</translation>
    </message>
    <message>
        <source>Does “%1” rate the players, from %2 up to %3?</source>
        <translation>هل يقيّم «%1» اللاعبين، من %2 صعودًا إلى %3؟</translation>
    </message>
    <message>
        <source>The other way round</source>
        <translation>بالعكس</translation>
    </message>
    <message>
        <source>“%1” sums up other columns, and is counted because some players have nothing else.</source>
        <translation>يلخّص «%1» أعمدة أخرى، ويُحتسب لأن بعض اللاعبين ليس لديهم غيره.</translation>
    </message>
    <message>
        <source>Count it once</source>
        <translation>احتسابه مرة واحدة</translation>
    </message>
    <message>
        <source>Count both</source>
        <translation>احتساب الاثنين</translation>
    </message>
    <message>
        <source>“%1” (%2) follows from “%3”: is it the same measure?</source>
        <translation>العمود «%1» (%2) مشتق من «%3»: أهو المقياس نفسه؟</translation>
    </message>
    <message>
        <source>These teams have players from more than one section, and each is read as one team: %1. If they are several, give them different names.</source>
        <translation>في هذه الفرق لاعبون من أكثر من جزء، ويُقرأ كل منها فريقًا واحدًا: %1. إن كانت فرقًا متعددة، فأعطها أسماء مختلفة.</translation>
    </message>
    <message>
        <source>These teams are in more than one section, and are read as a team for each: %1.</source>
        <translation>ترد هذه الفرق في أكثر من جزء، وتُقرأ فريقًا مستقلًا في كل جزء: %1.</translation>
    </message>
    <message>
        <source>Which number is “%1” in “%2”?</source>
        <translation>ما العدد المقصود بـ«%1» في «%2»؟</translation>
    </message>
    <message>
        <source>The matrix names no players, so it was read in the roster&apos;s order.</source>
        <translation>لا تذكر المصفوفة أي لاعب، فقُرئت بترتيب القائمة.</translation>
    </message>
    <message>
        <source>The rows have no names, so they were read in the order of the columns.</source>
        <translation>الصفوف بلا أسماء، فقُرئت بترتيب الأعمدة.</translation>
    </message>
    <message>
        <source>A pair is linked only where one of these columns is not 0: %1.</source>
        <translation>لا يُربط زوج إلا إذا كان أحد هذه الأعمدة غير 0: %1.</translation>
    </message>
    <message>
        <source>Lower is better</source>
        <translation>الأقل أفضل</translation>
    </message>
    <message>
        <source>Higher is better</source>
        <translation>الأعلى أفضل</translation>
    </message>
    <message>
        <source>In “%1”, which is better: “%2” or “%3”?</source>
        <translation>في «%1»، أيهما أفضل: «%2» أم «%3»؟</translation>
    </message>
    <message>
        <source>It means no rating</source>
        <translation>تعني عدم وجود تقييم</translation>
    </message>
    <message>
        <source>Count it as written</source>
        <translation>احتسابها كما كُتبت</translation>
    </message>
    <message>
        <source>In “%1”, does %2 stand for no rating, so far from the others such as %3?</source>
        <translation>في «%1»، هل تعني %2 عدم وجود تقييم، لبعدها الكبير عن قيم أخرى مثل %3؟</translation>
    </message>
    <message>
        <source>In “%1”, which rank is higher: “%2” or “%3”?</source>
        <translation>في «%1»، أي الرتبتين أعلى: «%2» أم «%3»؟</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>أدنى من %1</translation>
    </message>
    <message>
        <source>Above %1</source>
        <translation>أعلى من %1</translation>
    </message>
    <message>
        <source>In “%1”, where does %2 stand among the other ratings?</source>
        <translation>في «%1»، أين تقع %2 بين بقية التقييمات؟</translation>
    </message>
    <message>
        <source>Everyone has the same rating in these, so they even out nothing: %1.</source>
        <translation>للجميع التقييم نفسه في هذه الأعمدة، فلا توازن شيئًا: %1.</translation>
    </message>
    <message>
        <source>In “%1”, a handicap with a plus is better than 0.</source>
        <translation>في «%1»، الهانديكاب المسبوق بعلامة زائد أفضل من 0.</translation>
    </message>
    <message>
        <source>“%1” and “%2” are counted as one height, in inches.</source>
        <translation>يُحتسب «%1» و«%2» طولًا واحدًا، بالبوصات.</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>تعليقات</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>المركز</translation>
    </message>
    <message>
        <source>Harsh and kind evaluators were levelled. On average, their marks moved by: %1.</source>
        <translation>تمت الموازنة بين المقيّمين المتشددين والمتساهلين. تغيّرت درجاتهم في المتوسط بمقدار: %1.</translation>
    </message>
    <message>
        <source>For the same players, “%1” gives %2 less than “%3”: level the evaluators?</source>
        <translation>للاعبين أنفسهم، يعطي «%1» أقل من «%3» بمقدار %2: هل تريد الموازنة بين المقيّمين؟</translation>
    </message>
    <message>
        <source>Level them</source>
        <translation>الموازنة بينهم</translation>
    </message>
    <message>
        <source>Take the marks as given</source>
        <translation>أخذ الدرجات كما هي</translation>
    </message>
    <message>
        <source>These evaluators share no player with the rest, and cannot be levelled with them: %1.</source>
        <translation>لا يشترك هؤلاء المقيّمون مع البقية في أي لاعب، فلا يمكن موازنتهم بهم: %1.</translation>
    </message>
    <message>
        <source>There are more than %1 evaluators, so they were not levelled.</source>
        <translation>يزيد عدد المقيّمين على %1، فلم تتم الموازنة بينهم.</translation>
    </message>
    <message>
        <source>Both “%1” and “%2” list players: which sheet is the roster?</source>
        <translation>في كل من «%1» و«%2» لاعبون: أي الورقتين هي القائمة؟</translation>
    </message>
    <message>
        <source>“%1” is in rows %2: what do rows with the same name mean?</source>
        <translation>يرد «%1» في الصفوف %2: ماذا تعني الصفوف التي تحمل الاسم نفسه؟</translation>
    </message>
    <message>
        <source>One player: add them up</source>
        <translation>لاعب واحد: جمعها</translation>
    </message>
    <message>
        <source>One player: take the last row</source>
        <translation>لاعب واحد: أخذ الصف الأخير</translation>
    </message>
    <message>
        <source>One player: take the average</source>
        <translation>لاعب واحد: أخذ المتوسط</translation>
    </message>
    <message>
        <source>Different players</source>
        <translation>لاعبون مختلفون</translation>
    </message>
    <message>
        <source>Does “%1” (%2) name evaluators, who may be harsh or kind?</source>
        <translation>هل يذكر «%1» (%2) مقيّمين قد يتشددون أو يتساهلون؟</translation>
    </message>
    <message>
        <source>These players have several rows, of which the last counts: %1.</source>
        <translation>لهؤلاء اللاعبين عدة صفوف، يُحتسب آخرها: %1.</translation>
    </message>
    <message>
        <source>These players have several rows, which were added up: %1.</source>
        <translation>لهؤلاء اللاعبين عدة صفوف، وقد جُمعت: %1.</translation>
    </message>
    <message>
        <source>These players have several rows, which were averaged: %1.</source>
        <translation>لهؤلاء اللاعبين عدة صفوف، وقد أُخذ متوسطها: %1.</translation>
    </message>
    <message>
        <source>“%1” heads more than one list, and each is a team of its own.</source>
        <translation>يتصدر «%1» أكثر من قائمة، وكل منها فريق مستقل.</translation>
    </message>
    <message>
        <source>The project&apos;s copy of “%1” is damaged. Import the file again.</source>
        <translation>نسخة «%1» في المشروع تالفة. استورد الملف من جديد.</translation>
    </message>
    <message>
        <source>Nickname</source>
        <translation>اسم الشهرة</translation>
    </message>
    <message>
        <source>The score is missing.</source>
        <translation>النتيجة مفقودة.</translation>
    </message>
    <message>
        <source>“%1” is not a pair of scores, such as 3-2.</source>
        <translation>القيمة «%1» ليست نتيجة من عددين، مثل ‎3-2‎.</translation>
    </message>
    <message>
        <source>“%1” names neither side, nor a draw.</source>
        <translation>لا تدل «%1» على أي من الطرفين ولا على تعادل.</translation>
    </message>
    <message>
        <source>The winner is not the side with the higher score.</source>
        <translation>الفائز ليس الطرف صاحب النتيجة الأعلى.</translation>
    </message>
    <message>
        <source>The players are missing.</source>
        <translation>أسماء اللاعبين مفقودة.</translation>
    </message>
    <message>
        <source>The columns “%1” and “%2” seem to hold the same thing. Rename or remove one.</source>
        <translation>يبدو أن العمودين «%1» و«%2» يحتويان على الشيء نفسه. أعد تسمية أحدهما أو أزله.</translation>
    </message>
    <message>
        <source>A game has two sides, and it is not clear where the column “%1” belongs. Use titles such as “Team A player 1”.</source>
        <translation>للمباراة طرفان، وليس واضحًا إلى أيهما ينتمي العمود «%1». استخدم عناوين مثل «Team A player 1».</translation>
    </message>
    <message>
        <source>The column “%1” does not hold full dates, so the games count in the order of the rows.</source>
        <translation>لا يحتوي العمود «%1» على تواريخ كاملة، فتُحتسب المباريات بترتيب الصفوف.</translation>
    </message>
    <message>
        <source>“%1” is not a date.</source>
        <translation>القيمة «%1» ليست تاريخًا.</translation>
    </message>
    <message>
        <source>The dates were read with the month before the day.</source>
        <translation>قُرئت التواريخ بتقديم الشهر على اليوم.</translation>
    </message>
    <message>
        <source>The dates were read with the day before the month.</source>
        <translation>قُرئت التواريخ بتقديم اليوم على الشهر.</translation>
    </message>
    <message>
        <source>It has more than %L1 players, or %L2 names in all.</source>
        <translation>يزيد عدد لاعبيه على %L1، أو مجموع أسمائه على %L2.</translation>
    </message>
    <message>
        <source>“%1” as %2</source>
        <translation>‏«%1» على أنه %2</translation>
    </message>
    <message>
        <source>%1 (row %2)</source>
        <translation>‏%1 (الصف %2)</translation>
    </message>
    <message>
        <source>None of its names is in the roster: %1</source>
        <translation>لا يوجد أي من أسمائه في القائمة: %1</translation>
    </message>
    <message>
        <source>In the results, these names were read as players: %1</source>
        <translation>في النتائج، قُرئت هذه الأسماء على أنها لاعبون: %1</translation>
    </message>
    <message>
        <source>It is not clear who these are, so they count as guests. Write their names as the roster does: %1</source>
        <translation>ليس واضحًا من هؤلاء، فيُحتسبون ضيوفًا. اكتب أسماءهم كما في القائمة: %1</translation>
    </message>
    <message>
        <source>These are not in the roster, and count as guests: %1</source>
        <translation>هؤلاء ليسوا في القائمة، ويُحتسبون ضيوفًا: %1</translation>
    </message>
    <message>
        <source>“%1” is in this game twice. Give each player a name of their own.</source>
        <translation>يرد «%1» مرتين في هذه المباراة. أعطِ كل لاعب اسمًا خاصًا به.</translation>
    </message>
    <message>
        <source>“%1” is not a score.</source>
        <translation>القيمة «%1» ليست نتيجة.</translation>
    </message>
    <message>
        <source>Row %1, column “%2”: %3</source>
        <translation>الصف %1، العمود «%2»: %3</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>الصف %1: %2</translation>
    </message>
    <message>
        <source>“%1” may be a side or a result. Write won, lost or draw.</source>
        <translation>قد تكون «%1» طرفًا أو نتيجة. اكتب won (فوز) أو lost (خسارة) أو draw (تعادل).</translation>
    </message>
    <message>
        <source>“%1” is not won, lost or draw.</source>
        <translation>القيمة «%1» ليست won (فوز) ولا lost (خسارة) ولا draw (تعادل).</translation>
    </message>
    <message>
        <source>The side is missing.</source>
        <translation>الطرف مفقود.</translation>
    </message>
    <message>
        <source>This is a third side in the game that starts in row %1. A game has two sides, and needs a number of its own.</source>
        <translation>هذا طرف ثالث في المباراة التي تبدأ في الصف %1. للمباراة طرفان، ويلزمها رقم خاص بها.</translation>
    </message>
    <message>
        <source>It differs from that of the team-mate in row %1. Give each player the side&apos;s result.</source>
        <translation>تختلف عن نتيجة الزميل في الصف %1. أعطِ كل لاعب نتيجة طرفه.</translation>
    </message>
    <message>
        <source>The game that starts here has only one side.</source>
        <translation>للمباراة التي تبدأ هنا طرف واحد فقط.</translation>
    </message>
    <message>
        <source>Both sides of the game that starts here have won, or both have lost.</source>
        <translation>طرفا المباراة التي تبدأ هنا فائزان معًا أو خاسران معًا.</translation>
    </message>
    <message>
        <source>It does not say which game this is.</source>
        <translation>لم يُذكر أي مباراة هذه.</translation>
    </message>
    <message>
        <source>The player is missing.</source>
        <translation>اسم اللاعب مفقود.</translation>
    </message>
    <message>
        <source>It has more than %L1 rows. Leave out the oldest games.</source>
        <translation>يزيد عدد صفوفه على %L1. استبعد أقدم المباريات.</translation>
    </message>
    <message>
        <source>The results were read from the sheet “%1” only.</source>
        <translation>قُرئت النتائج من الورقة «%1» فقط.</translation>
    </message>
    <message>
        <source>Its column titles are not those of results. Use “Date, Team A, Team B, Score A, Score B” with a row for each game, or “Game, Date, Side, Player, Score” with a row for each player in each game.</source>
        <translation>عناوين أعمدته ليست عناوين نتائج. استخدم «Date, Team A, Team B, Score A, Score B» مع صف لكل مباراة، أو «Game, Date, Side, Player, Score» مع صف لكل لاعب في كل مباراة.</translation>
    </message>
    <message>
        <source>A season can have at most %L1 games. Leave out the oldest.</source>
        <translation>الحد الأعلى لمباريات الموسم %L1. استبعد أقدمها.</translation>
    </message>
    <message>
        <source>It has no game with a result.</source>
        <translation>ليس فيه مباراة لها نتيجة.</translation>
    </message>
    <message>
        <source>These columns of the results were not used: %1</source>
        <translation>لم تُستخدم هذه الأعمدة من النتائج: %1</translation>
    </message>
    <message>
        <source>These rows have no result, and were passed over: %1</source>
        <translation>هذه الصفوف بلا نتيجة، فتم تخطيها: %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln game(s) were there already, and count once.</source>
        <translation>
            <numerusform>مباريات كانت موجودة من قبل، وتُحتسب مرة واحدة: %Ln.</numerusform>
            <numerusform>مباريات كانت موجودة من قبل، وتُحتسب مرة واحدة: %Ln.</numerusform>
            <numerusform>مباريات كانت موجودة من قبل، وتُحتسب مرة واحدة: %Ln.</numerusform>
            <numerusform>مباريات كانت موجودة من قبل، وتُحتسب مرة واحدة: %Ln.</numerusform>
            <numerusform>مباريات كانت موجودة من قبل، وتُحتسب مرة واحدة: %Ln.</numerusform>
            <numerusform>مباريات كانت موجودة من قبل، وتُحتسب مرة واحدة: %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every formula gives 0 or nothing, so they may never have been calculated. Open the workbook, recalculate it and save it again.</source>
        <translation>كل الصيغ تعطي 0 أو لا شيء، فربما لم تُحسب قط. افتح المصنف وأعد حسابه واحفظه من جديد.</translation>
    </message>
    <message>
        <source>These rows have errors such as #N/A, which count as blanks: %1.</source>
        <translation>في هذه الصفوف أخطاء مثل ‎#N/A، وتُعد خلايا فارغة: %1.</translation>
    </message>
    <message>
        <source>It has a password. Open it in a spreadsheet program and save a copy without one.</source>
        <translation>إنه محمي بكلمة مرور. افتحه في برنامج جداول بيانات واحفظ نسخة دونها.</translation>
    </message>
    <message>
        <source>An .xls file needs room in the folder %1. %2</source>
        <translation>يحتاج ملف ‎.xls إلى مساحة في المجلد %1. %2</translation>
    </message>
    <message>
        <source>Each %1 has its own teams.</source>
        <translation>لكل قيمة في %1 فرقها الخاصة.</translation>
    </message>
    <message>
        <source>Players are on the team that “%1” names.</source>
        <translation>يوضع اللاعبون في الفريق الذي يذكره «%1».</translation>
    </message>
    <message numerus="yes">
        <source>%1 has “%2”, which is none of the %n team(s).</source>
        <translation>
            <numerusform>لدى %1 القيمة «%2»، وهي لا تطابق أيًا من الفرق، وعددها %Ln.</numerusform>
            <numerusform>لدى %1 القيمة «%2»، وهي لا تطابق أيًا من الفرق، وعددها %Ln.</numerusform>
            <numerusform>لدى %1 القيمة «%2»، وهي لا تطابق أيًا من الفرق، وعددها %Ln.</numerusform>
            <numerusform>لدى %1 القيمة «%2»، وهي لا تطابق أيًا من الفرق، وعددها %Ln.</numerusform>
            <numerusform>لدى %1 القيمة «%2»، وهي لا تطابق أيًا من الفرق، وعددها %Ln.</numerusform>
            <numerusform>لدى %1 القيمة «%2»، وهي لا تطابق أيًا من الفرق، وعددها %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” has room for only %n player(s).</source>
        <translation>
            <numerusform>لا يتسع «%1» لأكثر من %Ln لاعب.</numerusform>
            <numerusform>لا يتسع «%1» لأكثر من لاعب واحد.</numerusform>
            <numerusform>لا يتسع «%1» لأكثر من لاعبين.</numerusform>
            <numerusform>لا يتسع «%1» لأكثر من %Ln لاعبين.</numerusform>
            <numerusform>لا يتسع «%1» لأكثر من %Ln لاعبًا.</numerusform>
            <numerusform>لا يتسع «%1» لأكثر من %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody alone</source>
        <translation>لا أحد وحده</translation>
    </message>
    <message>
        <source>A team has none or at least two of a value.</source>
        <translation>يضم الفريق من كل قيمة اثنين على الأقل، أو لا أحد.</translation>
    </message>
    <message>
        <source>Keep together</source>
        <translation>إبقاء معًا</translation>
    </message>
    <message>
        <source>Players with the same value, such as a household, share a team.</source>
        <translation>اللاعبون الذين لهم القيمة نفسها، كالأسرة، يكونون في فريق واحد.</translation>
    </message>
    <message>
        <source>Group alike</source>
        <translation>تجميع المتشابهين</translation>
    </message>
    <message>
        <source>Players with the same value, such as a school, are gathered where that is fair.</source>
        <translation>اللاعبون الذين لهم القيمة نفسها، كالمدرسة، يُجمعون متى سمح التكافؤ.</translation>
    </message>
    <message>
        <source>Each value has its own teams, sizes and averages.</source>
        <translation>لكل قيمة فرقها وأحجامها ومتوسطاتها.</translation>
    </message>
    <message>
        <source>Line-up</source>
        <translation>التشكيلة</translation>
    </message>
    <message>
        <source>Every team can field these positions at once. Earlier positions in a cell are preferred.</source>
        <translation>يستطيع كل فريق شغل هذه المراكز معًا. تُفضَّل المراكز المذكورة أولًا في الخلية.</translation>
    </message>
    <message>
        <source>Times they can</source>
        <translation>المواعيد المناسبة</translation>
    </message>
    <message>
        <source>Each team gets one time that its players can make.</source>
        <translation>ينال كل فريق موعدًا واحدًا يناسب لاعبيه.</translation>
    </message>
    <message>
        <source>Times they can’t</source>
        <translation>المواعيد غير المناسبة</translation>
    </message>
    <message>
        <source>Each team gets one time that its players have not ruled out.</source>
        <translation>ينال كل فريق موعدًا واحدًا لم يستبعده لاعبوه.</translation>
    </message>
    <message>
        <source>Wishes for a team</source>
        <translation>الرغبات في فريق</translation>
    </message>
    <message>
        <source>Ranked choices of a team, coach or project, by its name.</source>
        <translation>رغبات مرتّبة في فريق أو مدرب أو مشروع، بالاسم.</translation>
    </message>
    <message>
        <source>Fixed team</source>
        <translation>فريق ثابت</translation>
    </message>
    <message>
        <source>The cell names the player’s team.</source>
        <translation>تذكر الخلية فريق اللاعب.</translation>
    </message>
    <message>
        <source>Players with the same %1 are gathered.</source>
        <translation>يُجمع اللاعبون الذين لهم القيمة نفسها في %1.</translation>
    </message>
    <message>
        <source>“%1” has the times that players can make.</source>
        <translation>في «%1» المواعيد التي تناسب اللاعبين.</translation>
    </message>
    <message>
        <source>“%1” has wishes for a team.</source>
        <translation>في «%1» رغبات في فريق.</translation>
    </message>
    <message>
        <source>“%1” has the times that players cannot make.</source>
        <translation>في «%1» المواعيد التي لا تناسب اللاعبين.</translation>
    </message>
    <message>
        <source>These wishes name no team, and do not count: %1.</source>
        <translation>هذه الرغبات لا تذكر أي فريق، فلا تُحتسب: %1.</translation>
    </message>
    <message>
        <source>“%1” looks like divisions (%2), but they are mixed in the teams.</source>
        <translation>يبدو أن «%1» يمثل أقسامًا (%2)، لكنها مختلطة في الفرق.</translation>
    </message>
    <message>
        <source>No player’s cell speaks of %1. Is it written differently there?</source>
        <translation>لا تذكر خلية أي لاعب %1. هل كُتب هناك بشكل مختلف؟</translation>
    </message>
    <message>
        <source>Players with the same %1 share a team.</source>
        <translation>اللاعبون الذين لهم القيمة نفسها في %1 يكونون في فريق واحد.</translation>
    </message>
    <message numerus="yes">
        <source>%1 have “%2”, and no team has more than %n player(s).</source>
        <translation>
            <numerusform>لدى %1 القيمة «%2»، ولا يضم أي فريق أكثر من %Ln لاعب.</numerusform>
            <numerusform>لدى %1 القيمة «%2»، ولا يضم أي فريق أكثر من لاعب واحد.</numerusform>
            <numerusform>لدى %1 القيمة «%2»، ولا يضم أي فريق أكثر من لاعبين.</numerusform>
            <numerusform>لدى %1 القيمة «%2»، ولا يضم أي فريق أكثر من %Ln لاعبين.</numerusform>
            <numerusform>لدى %1 القيمة «%2»، ولا يضم أي فريق أكثر من %Ln لاعبًا.</numerusform>
            <numerusform>لدى %1 القيمة «%2»، ولا يضم أي فريق أكثر من %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message>
        <source>The line-up by %1 has no positions yet.</source>
        <translation>لا مراكز بعد في التشكيلة حسب %1.</translation>
    </message>
    <message>
        <source>Each team fields %1.</source>
        <translation>يُشرك كل فريق %1.</translation>
    </message>
    <message numerus="yes">
        <source>That takes %1 players, and a team has only %n.</source>
        <translation>
            <numerusform>عدد اللاعبين اللازم لذلك %1، وفي أحد الفرق %Ln لاعب فقط.</numerusform>
            <numerusform>عدد اللاعبين اللازم لذلك %1، وفي أحد الفرق لاعب واحد فقط.</numerusform>
            <numerusform>عدد اللاعبين اللازم لذلك %1، وفي أحد الفرق لاعبان فقط.</numerusform>
            <numerusform>عدد اللاعبين اللازم لذلك %1، وفي أحد الفرق %Ln لاعبين فقط.</numerusform>
            <numerusform>عدد اللاعبين اللازم لذلك %1، وفي أحد الفرق %Ln لاعبًا فقط.</numerusform>
            <numerusform>عدد اللاعبين اللازم لذلك %1، وفي أحد الفرق %Ln لاعب فقط.</numerusform>
        </translation>
    </message>
    <message>
        <source> or </source>
        <translation> أو </translation>
    </message>
    <message>
        <source>Nobody can play %1.</source>
        <translation>لا أحد يستطيع اللعب في مركز %1.</translation>
    </message>
    <message numerus="yes">
        <source>Only %1 can play %2, and %n team(s) need %3.</source>
        <translation>
            <numerusform>لا يستطيع اللعب في مركز %2 إلا %1، والعدد اللازم لتشكيل %Ln فريق هو %3.</numerusform>
            <numerusform>لا يستطيع اللعب في مركز %2 إلا %1، والعدد اللازم لتشكيل فريق واحد هو %3.</numerusform>
            <numerusform>لا يستطيع اللعب في مركز %2 إلا %1، والعدد اللازم لتشكيل فريقين هو %3.</numerusform>
            <numerusform>لا يستطيع اللعب في مركز %2 إلا %1، والعدد اللازم لتشكيل %Ln فرق هو %3.</numerusform>
            <numerusform>لا يستطيع اللعب في مركز %2 إلا %1، والعدد اللازم لتشكيل %Ln فريقًا هو %3.</numerusform>
            <numerusform>لا يستطيع اللعب في مركز %2 إلا %1، والعدد اللازم لتشكيل %Ln فريق هو %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody is the only one on their team with %1 %2.</source>
        <translation>لا أحد وحده في فريقه من فئة %2 في %1.</translation>
    </message>
    <message>
        <source>Only %1 has “%2”.</source>
        <translation>القيمة «%2» لدى %1 فقط.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) have nothing under “%1”: %2. Fill it in, or let them sit out.</source>
        <translation>
            <numerusform>الخانة «%1» فارغة لدى %Ln لاعب: %2. املأها، أو استبعد من اللعب من تنقصه.</numerusform>
            <numerusform>الخانة «%1» فارغة لدى لاعب واحد: %2. املأها، أو استبعد من اللعب من تنقصه.</numerusform>
            <numerusform>الخانة «%1» فارغة لدى لاعبين: %2. املأها، أو استبعد من اللعب من تنقصه.</numerusform>
            <numerusform>الخانة «%1» فارغة لدى %Ln لاعبين: %2. املأها، أو استبعد من اللعب من تنقصه.</numerusform>
            <numerusform>الخانة «%1» فارغة لدى %Ln لاعبًا: %2. املأها، أو استبعد من اللعب من تنقصه.</numerusform>
            <numerusform>الخانة «%1» فارغة لدى %Ln لاعب: %2. املأها، أو استبعد من اللعب من تنقصه.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” has %2 different values, and there can be at most %3 divisions.</source>
        <translation>عدد القيم المختلفة في «%1» هو %2، والحد الأعلى للأقسام %3.</translation>
    </message>
    <message>
        <source>There are more team sizes than the divisions can fill.</source>
        <translation>أحجام الفرق أكثر مما تستطيع الأقسام ملأه.</translation>
    </message>
    <message>
        <source>Averages are equal in each division.</source>
        <translation>المتوسطات متساوية في كل قسم.</translation>
    </message>
    <message>
        <source>Averages within %1 rating points in each division.</source>
        <translation>فارق المتوسطات في كل قسم لا يتجاوز %1 من نقاط التقييم.</translation>
    </message>
    <message>
        <source>Averages within %1 rating points.</source>
        <translation>فارق المتوسطات لا يتجاوز %1 من نقاط التقييم.</translation>
    </message>
    <message>
        <source>Averages graded from %1 to %2, each on its aim.</source>
        <translation>المتوسطات متدرجة من %1 إلى %2، وكل منها عند هدفه.</translation>
    </message>
    <message>
        <source>Averages graded from %1 to %2, each within %3 rating points of its aim.</source>
        <translation>المتوسطات متدرجة من %1 إلى %2، وكل منها في حدود %3 من نقاط التقييم عن هدفه.</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n first choice(s).</source>
        <translation>
            <numerusform>الرغبات الأولى: %1 من %Ln.</numerusform>
            <numerusform>الرغبات الأولى: %1 من %Ln.</numerusform>
            <numerusform>الرغبات الأولى: %1 من %Ln.</numerusform>
            <numerusform>الرغبات الأولى: %1 من %Ln.</numerusform>
            <numerusform>الرغبات الأولى: %1 من %Ln.</numerusform>
            <numerusform>الرغبات الأولى: %1 من %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) cannot make their time.</source>
        <translation>
            <numerusform>الموعد غير مناسب لدى %Ln لاعب.</numerusform>
            <numerusform>الموعد غير مناسب لدى لاعب واحد.</numerusform>
            <numerusform>الموعد غير مناسب لدى لاعبين.</numerusform>
            <numerusform>الموعد غير مناسب لدى %Ln لاعبين.</numerusform>
            <numerusform>الموعد غير مناسب لدى %Ln لاعبًا.</numerusform>
            <numerusform>الموعد غير مناسب لدى %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %1 team names for %n team(s).</source>
        <translation>
            <numerusform>عدد أسماء الفرق %1، وعدد الفرق %Ln.</numerusform>
            <numerusform>عدد أسماء الفرق %1، وعدد الفرق %Ln.</numerusform>
            <numerusform>عدد أسماء الفرق %1، وعدد الفرق %Ln.</numerusform>
            <numerusform>عدد أسماء الفرق %1، وعدد الفرق %Ln.</numerusform>
            <numerusform>عدد أسماء الفرق %1، وعدد الفرق %Ln.</numerusform>
            <numerusform>عدد أسماء الفرق %1، وعدد الفرق %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There are %1 team times for %n team(s).</source>
        <translation>
            <numerusform>عدد مواعيد الفرق %1، وعدد الفرق %Ln.</numerusform>
            <numerusform>عدد مواعيد الفرق %1، وعدد الفرق %Ln.</numerusform>
            <numerusform>عدد مواعيد الفرق %1، وعدد الفرق %Ln.</numerusform>
            <numerusform>عدد مواعيد الفرق %1، وعدد الفرق %Ln.</numerusform>
            <numerusform>عدد مواعيد الفرق %1، وعدد الفرق %Ln.</numerusform>
            <numerusform>عدد مواعيد الفرق %1، وعدد الفرق %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>A line-up can have at most %1 different positions.</source>
        <translation>الحد الأعلى للمراكز المختلفة في التشكيلة %1.</translation>
    </message>
    <message>
        <source>There are more than %1 different times. Is that column one of remarks?</source>
        <translation>يزيد عدد المواعيد المختلفة على %1. هل هذا عمود تعليقات؟</translation>
    </message>
    <message>
        <source>“%1” must be from %2 to %3.</source>
        <translation>يجب أن تكون قيمة «%1» من %2 إلى %3.</translation>
    </message>
    <message>
        <source>Nobody who has a team changes it.</source>
        <translation>لا ينتقل أحد ممن لهم فريق.</translation>
    </message>
    <message numerus="yes">
        <source>At most %n player(s) change their team.</source>
        <translation>
            <numerusform>لا ينتقل أكثر من %Ln لاعب.</numerusform>
            <numerusform>لا ينتقل أكثر من لاعب واحد.</numerusform>
            <numerusform>لا ينتقل أكثر من لاعبين.</numerusform>
            <numerusform>لا ينتقل أكثر من %Ln لاعبين.</numerusform>
            <numerusform>لا ينتقل أكثر من %Ln لاعبًا.</numerusform>
            <numerusform>لا ينتقل أكثر من %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message>
        <source>On the bench: %1. No other bench was found to do better.</source>
        <translation>في الاحتياط: %1. لم يُعثر على احتياط آخر بنتيجة أفضل.</translation>
    </message>
    <message>
        <source>Nobody who plays today is in “%1”.</source>
        <translation>لا أحد ممن يلعبون اليوم في «%1».</translation>
    </message>
    <message>
        <source>Chance of winning: %1 %2%, %3 %4%</source>
        <translation>فرصة الفوز: %1 %2٪، %3 %4٪</translation>
    </message>
    <message>
        <source>A few results say little, so the ratings move slowly at first.</source>
        <translation>النتائج القليلة لا تدل على الكثير، لذا تتغير التقييمات ببطء في البداية.</translation>
    </message>
    <message>
        <source>The side that was tipped beforehand won %1 of %2 decided games.</source>
        <translation>فاز الطرف المرشح مسبقًا في %1 من أصل %2 من المباريات المحسومة.</translation>
    </message>
    <message>
        <source>That is better than a coin would do.</source>
        <translation>هذا أفضل من رمي قطعة نقود.</translation>
    </message>
    <message>
        <source>A coin could do as well: so far, these results are mostly luck.</source>
        <translation>قد يحقق رمي قطعة نقود المثل: هذه النتائج حتى الآن حظ في معظمها.</translation>
    </message>
    <message>
        <source>%1 Team %2</source>
        <extracomment>A division, and the team&apos;s number in it.</extracomment>
        <translation>%1 الفريق %2</translation>
    </message>
    <message numerus="yes">
        <source>The bench has %n player(s).</source>
        <translation>
            <numerusform>في الاحتياط %Ln لاعب.</numerusform>
            <numerusform>في الاحتياط لاعب واحد.</numerusform>
            <numerusform>في الاحتياط لاعبان.</numerusform>
            <numerusform>في الاحتياط %Ln لاعبين.</numerusform>
            <numerusform>في الاحتياط %Ln لاعبًا.</numerusform>
            <numerusform>في الاحتياط %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message>
        <source>Limit a player to some teams</source>
        <translation>حصر لاعب في فرق معيّنة</translation>
    </message>
    <message>
        <source>Keep players apart</source>
        <translation>التفريق بين لاعبين</translation>
    </message>
    <message>
        <source>Put a player on a team</source>
        <translation>وضع لاعب في فريق</translation>
    </message>
    <message>
        <source>Set a number per team</source>
        <translation>تحديد عدد لكل فريق</translation>
    </message>
    <message>
        <source>Time limit in seconds</source>
        <translation>المهلة بالثواني</translation>
    </message>
    <message>
        <source>Graded teams</source>
        <translation>فرق متدرجة</translation>
    </message>
    <message>
        <source>Team names</source>
        <translation>أسماء الفرق</translation>
    </message>
    <message>
        <source>Team times</source>
        <translation>مواعيد الفرق</translation>
    </message>
    <message>
        <source>Ratings follow results</source>
        <translation>التقييمات تتبع النتائج</translation>
    </message>
    <message>
        <source>Spread a column evenly</source>
        <translation>توزيع عمود بالتساوي</translation>
    </message>
    <message>
        <source>Limit team strength</source>
        <translation>تقييد قوة الفريق</translation>
    </message>
    <message>
        <source>Keep players together</source>
        <translation>جمع لاعبين معًا</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%Ln غير ذلك</numerusform>
            <numerusform>%Ln غير ذلك</numerusform>
            <numerusform>%Ln غير ذلك</numerusform>
            <numerusform>%Ln غير ذلك</numerusform>
            <numerusform>%Ln غير ذلك</numerusform>
            <numerusform>%Ln غير ذلك</numerusform>
        </translation>
    </message>
    <message>
        <source>Round %1</source>
        <translation>الجولة %1</translation>
    </message>
    <message numerus="yes">
        <source>A plan has from 1 to %n round(s).</source>
        <translation>
            <numerusform>عدد جولات الخطة من 1 إلى %Ln.</numerusform>
            <numerusform>عدد جولات الخطة من 1 إلى %Ln.</numerusform>
            <numerusform>عدد جولات الخطة من 1 إلى %Ln.</numerusform>
            <numerusform>عدد جولات الخطة من 1 إلى %Ln.</numerusform>
            <numerusform>عدد جولات الخطة من 1 إلى %Ln.</numerusform>
            <numerusform>عدد جولات الخطة من 1 إلى %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rounds can be planned for %n player(s) at most.</source>
        <translation>
            <numerusform>لا يمكن تخطيط الجولات لأكثر من %Ln لاعب.</numerusform>
            <numerusform>لا يمكن تخطيط الجولات لأكثر من لاعب واحد.</numerusform>
            <numerusform>لا يمكن تخطيط الجولات لأكثر من لاعبين.</numerusform>
            <numerusform>لا يمكن تخطيط الجولات لأكثر من %Ln لاعبين.</numerusform>
            <numerusform>لا يمكن تخطيط الجولات لأكثر من %Ln لاعبًا.</numerusform>
            <numerusform>لا يمكن تخطيط الجولات لأكثر من %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>For %1 players, %n round(s) at most can be planned at once.</source>
        <translation>
            <numerusform>حين يكون عدد اللاعبين %1، لا يمكن تخطيط أكثر من %Ln جولة في المرة الواحدة.</numerusform>
            <numerusform>حين يكون عدد اللاعبين %1، لا يمكن تخطيط أكثر من جولة واحدة في المرة الواحدة.</numerusform>
            <numerusform>حين يكون عدد اللاعبين %1، لا يمكن تخطيط أكثر من جولتين في المرة الواحدة.</numerusform>
            <numerusform>حين يكون عدد اللاعبين %1، لا يمكن تخطيط أكثر من %Ln جولات في المرة الواحدة.</numerusform>
            <numerusform>حين يكون عدد اللاعبين %1، لا يمكن تخطيط أكثر من %Ln جولة في المرة الواحدة.</numerusform>
            <numerusform>حين يكون عدد اللاعبين %1، لا يمكن تخطيط أكثر من %Ln جولة في المرة الواحدة.</numerusform>
        </translation>
    </message>
    <message>
        <source>A yardstick forms one round at a time. Choose the hybrid method or the paper’s.</source>
        <translation>الطريقة المرجعية تشكّل جولة واحدة في كل مرة. اختر الطريقة الهجينة أو طريقة الورقة البحثية.</translation>
    </message>
    <message>
        <source>No two players are team-mates twice.</source>
        <translation>لا يتزامل لاعبان مرتين.</translation>
    </message>
    <message numerus="yes">
        <source>%n repeat(s) of a pair.</source>
        <translation>
            <numerusform>مرات تكرار الأزواج: %Ln.</numerusform>
            <numerusform>مرات تكرار الأزواج: %Ln.</numerusform>
            <numerusform>مرات تكرار الأزواج: %Ln.</numerusform>
            <numerusform>مرات تكرار الأزواج: %Ln.</numerusform>
            <numerusform>مرات تكرار الأزواج: %Ln.</numerusform>
            <numerusform>مرات تكرار الأزواج: %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No two players are team-mates more than %n time(s).</source>
        <translation>
            <numerusform>لا يتزامل لاعبان أكثر من %Ln مرة.</numerusform>
            <numerusform>لا يتزامل لاعبان أكثر من مرة واحدة.</numerusform>
            <numerusform>لا يتزامل لاعبان أكثر من مرتين.</numerusform>
            <numerusform>لا يتزامل لاعبان أكثر من %Ln مرات.</numerusform>
            <numerusform>لا يتزامل لاعبان أكثر من %Ln مرة.</numerusform>
            <numerusform>لا يتزامل لاعبان أكثر من %Ln مرة.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Everyone sits out from %1 to %n time(s).</source>
        <translation>
            <numerusform>عدد مرات جلوس كل لاعب في الاحتياط من %1 إلى %Ln.</numerusform>
            <numerusform>عدد مرات جلوس كل لاعب في الاحتياط من %1 إلى %Ln.</numerusform>
            <numerusform>عدد مرات جلوس كل لاعب في الاحتياط من %1 إلى %Ln.</numerusform>
            <numerusform>عدد مرات جلوس كل لاعب في الاحتياط من %1 إلى %Ln.</numerusform>
            <numerusform>عدد مرات جلوس كل لاعب في الاحتياط من %1 إلى %Ln.</numerusform>
            <numerusform>عدد مرات جلوس كل لاعب في الاحتياط من %1 إلى %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Everyone sits out %n time(s).</source>
        <translation>
            <numerusform>عدد مرات جلوس كل لاعب في الاحتياط: %Ln.</numerusform>
            <numerusform>عدد مرات جلوس كل لاعب في الاحتياط: %Ln.</numerusform>
            <numerusform>عدد مرات جلوس كل لاعب في الاحتياط: %Ln.</numerusform>
            <numerusform>عدد مرات جلوس كل لاعب في الاحتياط: %Ln.</numerusform>
            <numerusform>عدد مرات جلوس كل لاعب في الاحتياط: %Ln.</numerusform>
            <numerusform>عدد مرات جلوس كل لاعب في الاحتياط: %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are too many players with wishes for this number of teams.</source>
        <translation>اللاعبون ذوو الرغبات أكثر مما يحتمله هذا العدد من الفرق.</translation>
    </message>
    <message>
        <source>Every run breaks a rule or is beaten by the present teams.</source>
        <translation>كل محاولة تخالف قاعدة أو تتفوق عليها الفرق الحالية.</translation>
    </message>
    <message>
        <source>There is one set of teams, so nothing has to be traded.</source>
        <translation>يوجد توزيع واحد للفرق، فلا حاجة إلى المفاضلة.</translation>
    </message>
    <message>
        <source>Differently graded teams have different aims, so none beats another.</source>
        <translation>للفرق المختلفة في تدرّجها أهداف مختلفة، فلا يتفوق بعضها على بعض.</translation>
    </message>
    <message>
        <source>No other teams match a filled dot in every figure on its card and do better in one.</source>
        <translation>لا توجد فرق أخرى تضاهي نقطة مصمتة في كل أرقام بطاقتها وتتفوق عليها في أحدها.</translation>
    </message>
    <message>
        <source>Skill gap %1. The less colour, the nearer the aim.</source>
        <translation>فارق المهارة %1. كلما خفّ اللون زاد القرب من الهدف.</translation>
    </message>
    <message>
        <source>Present teams: %1</source>
        <translation>الفرق الحالية: %1</translation>
    </message>
    <message>
        <source>Fairness in figures</source>
        <translation>التكافؤ بالأرقام</translation>
    </message>
    <message>
        <source>For setting these teams beside other rosters or other programs. A coach needs none of it.</source>
        <translation>لمقارنة هذه الفرق بقوائم أو برامج أخرى. لا يحتاج المدرب إلى شيء منها.</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>الهدف</translation>
    </message>
    <message>
        <source>The nearer each average is to its aim, the better.</source>
        <translation>كلما اقترب كل متوسط من هدفه كان أفضل.</translation>
    </message>
    <message>
        <source>No installed font has all the characters of these words, so they show as boxes: %1. Install a font for their script, such as Noto Sans CJK for Chinese, Japanese and Korean, and try again.</source>
        <translation>لا يوجد خط مثبّت فيه كل أحرف هذه الكلمات، فتظهر مربعات: %1. ثبّت خطًا يدعم كتابتها، مثل Noto Sans CJK للصينية واليابانية والكورية، ثم أعد المحاولة.</translation>
    </message>
    <message>
        <source>Some characters are missing.</source>
        <translation>بعض الأحرف مفقودة.</translation>
    </message>
    <message>
        <source>%1
%2: %3
Aim: %4</source>
        <translation>%1
%2: %3
الهدف: %4</translation>
    </message>
    <message>
        <source>Figures: team averages from %1 to %2. Colour: distance from the team’s aim.</source>
        <translation>الأرقام: متوسطات الفرق من %1 إلى %2. اللون: البعد عن هدف الفريق.</translation>
    </message>
    <message>
        <source>Figures: team averages from %1 to %2. Colour: distance from all players.</source>
        <translation>الأرقام: متوسطات الفرق من %1 إلى %2. اللون: البعد عن متوسط جميع اللاعبين.</translation>
    </message>
    <message>
        <source>on aim</source>
        <translation>عند الهدف</translation>
    </message>
    <message>
        <source>Graded teams step down from the first to the last.</source>
        <translation>تتناقص قوة الفرق المتدرجة من الأول إلى الأخير.</translation>
    </message>
    <message>
        <source>Measured from the aims, the widest gap is %1, in %2.</source>
        <translation>قياسًا إلى الأهداف، أوسع فارق هو %1، في %2.</translation>
    </message>
    <message>
        <source>%1
Average: %2
Spread: %3</source>
        <translation>%1
المتوسط: %2
التشتت: %3</translation>
    </message>
    <message>
        <source>Spread around the average</source>
        <translation>التشتت حول المتوسط</translation>
    </message>
    <message>
        <source>The less colour, the nearer the aim. Measured from the aims, the skill gap is %1.</source>
        <translation>كلما خفّ اللون زاد القرب من الهدف. قياسًا إلى الأهداف، فارق المهارة %1.</translation>
    </message>
    <message>
        <source>Aims</source>
        <translation>الأهداف</translation>
    </message>
    <message>
        <source>Measured from the aims, the gap in team averages is %1.</source>
        <translation>قياسًا إلى الأهداف، فارق متوسطات الفرق %1.</translation>
    </message>
    <message>
        <source>Each dot is a player. The more graded the teams, the more alike team-mates are, and the lower the bars.</source>
        <translation>كل نقطة لاعب. كلما زاد تدرّج الفرق زاد تشابه الزملاء وانخفضت الأشرطة.</translation>
    </message>
    <message>
        <source>Each dot is a player. Level bars and equally tall strips mean a similar mix of strong and weak players. The spread gap is %1; a snake draft leaves %2.</source>
        <translation>كل نقطة لاعب. تساوي الأشرطة وارتفاعات النطاقات يعني مزيجًا متشابهًا من الأقوياء والضعفاء. فارق التشتت %1؛ وفي الاختيار بالتناوب %2.</translation>
    </message>
    <message>
        <source>Wishes granted</source>
        <translation>الرغبات الملبّاة</translation>
    </message>
    <message>
        <source>Nobody on these teams has wished for a team.</source>
        <translation>لم يُبدِ أحد في هذه الفرق رغبة في فريق.</translation>
    </message>
    <message>
        <source>Choice %L1</source>
        <translation>الرغبة %L1</translation>
    </message>
    <message>
        <source>None of them</source>
        <translation>لا شيء منها</translation>
    </message>
    <message>
        <source>The team that they got</source>
        <translation>الفريق الذي نالوه</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln player(s) got their first choice.</source>
        <translation>
            <numerusform>نال الرغبة الأولى %1 من أصل %Ln لاعب.</numerusform>
            <numerusform>نال الرغبة الأولى %1 من أصل لاعب واحد.</numerusform>
            <numerusform>نال الرغبة الأولى %1 من أصل لاعبين.</numerusform>
            <numerusform>نال الرغبة الأولى %1 من أصل %Ln لاعبين.</numerusform>
            <numerusform>نال الرغبة الأولى %1 من أصل %Ln لاعبًا.</numerusform>
            <numerusform>نال الرغبة الأولى %1 من أصل %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message>
        <source>Everyone got one of their choices.</source>
        <translation>نال الجميع إحدى رغباتهم.</translation>
    </message>
    <message numerus="yes">
        <source>%n got none of theirs.</source>
        <translation>
            <numerusform>من لم ينالوا أيًا من رغباتهم: %Ln.</numerusform>
            <numerusform>من لم ينالوا أيًا من رغباتهم: %Ln.</numerusform>
            <numerusform>من لم ينالوا أيًا من رغباتهم: %Ln.</numerusform>
            <numerusform>من لم ينالوا أيًا من رغباتهم: %Ln.</numerusform>
            <numerusform>من لم ينالوا أيًا من رغباتهم: %Ln.</numerusform>
            <numerusform>من لم ينالوا أيًا من رغباتهم: %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) must change team, so that the sizes and rules hold.</source>
        <translation>
            <numerusform>يلزم نقل %Ln لاعب لاستيفاء الأحجام والقواعد.</numerusform>
            <numerusform>يلزم نقل لاعب واحد لاستيفاء الأحجام والقواعد.</numerusform>
            <numerusform>يلزم نقل لاعبين لاستيفاء الأحجام والقواعد.</numerusform>
            <numerusform>يلزم نقل %Ln لاعبين لاستيفاء الأحجام والقواعد.</numerusform>
            <numerusform>يلزم نقل %Ln لاعبًا لاستيفاء الأحجام والقواعد.</numerusform>
            <numerusform>يلزم نقل %Ln لاعب لاستيفاء الأحجام والقواعد.</numerusform>
        </translation>
    </message>
    <message>
        <source>Families&apos; sheet</source>
        <translation>كشف الأهالي</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>التقرير</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>ال&amp;عنوان:</translation>
    </message>
    <message>
        <source>Add a technical &amp;appendix</source>
        <translation>إضافة &amp;ملحق تقني</translation>
    </message>
    <message>
        <source>The method, and a statistician&apos;s measures of the teams.</source>
        <translation>الطريقة، والمقاييس الإحصائية للفرق.</translation>
    </message>
    <message>
        <source>Answer a question</source>
        <translation>الإجابة عن سؤال</translation>
    </message>
    <message>
        <source>Import results</source>
        <translation>استيراد النتائج</translation>
    </message>
    <message numerus="yes">
        <source>Added %Ln game(s).</source>
        <translation>
            <numerusform>تمت إضافة %Ln مباراة.</numerusform>
            <numerusform>تمت إضافة مباراة واحدة.</numerusform>
            <numerusform>تمت إضافة مباراتين.</numerusform>
            <numerusform>تمت إضافة %Ln مباريات.</numerusform>
            <numerusform>تمت إضافة %Ln مباراة.</numerusform>
            <numerusform>تمت إضافة %Ln مباراة.</numerusform>
        </translation>
    </message>
    <message>
        <source>New: %1</source>
        <translation>الجدد: %1</translation>
    </message>
    <message>
        <source>New, and taken as average until you rate them: %1</source>
        <translation>جدد، ويُعدّون متوسطين حتى تقيّمهم: %1</translation>
    </message>
    <message>
        <source>Out: %1</source>
        <translation>لن يحضروا: %1</translation>
    </message>
    <message>
        <source>Reserves and maybes, not ticked: %1</source>
        <translation>الاحتياطيون وغير المؤكدين، بلا علامة: %1</translation>
    </message>
    <message>
        <source>Lines without a name: %1</source>
        <translation>أسطر بلا اسم: %1</translation>
    </message>
    <message>
        <source>The clipboard names no player. Copy the message or the list of who is coming first.</source>
        <translation>لا يوجد في الحافظة اسم أي لاعب. انسخ أولًا الرسالة أو قائمة من سيحضر.</translation>
    </message>
    <message>
        <source>Most of these names are not in the roster. To add so many, use File &gt; Update from file.</source>
        <translation>معظم هذه الأسماء ليست في القائمة. لإضافة هذا العدد، استخدم ملف &gt; تحديث من ملف.</translation>
    </message>
    <message>
        <source>Paste who is coming</source>
        <translation>لصق قائمة الحاضرين</translation>
    </message>
    <message numerus="yes">
        <source>%Ln of %L1 players are coming.</source>
        <translation>
            <numerusform>سيحضر من اللاعبين %Ln من أصل %L1.</numerusform>
            <numerusform>سيحضر من اللاعبين %Ln من أصل %L1.</numerusform>
            <numerusform>سيحضر من اللاعبين %Ln من أصل %L1.</numerusform>
            <numerusform>سيحضر من اللاعبين %Ln من أصل %L1.</numerusform>
            <numerusform>سيحضر من اللاعبين %Ln من أصل %L1.</numerusform>
            <numerusform>سيحضر من اللاعبين %Ln من أصل %L1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Is this the list of who is coming?

Then those it names are ticked, and everyone keeps their name and ratings. Pasted into the cells, it replaces what is in them.</source>
        <translation>هل هذه قائمة من سيحضر؟

إن كانت كذلك، توضع علامة على المذكورين فيها، ويحتفظ الجميع بأسمائهم وتقييماتهم. أما لصقها في الخلايا فيستبدل ما فيها.</translation>
    </message>
    <message>
        <source>Tick who is coming</source>
        <translation>وضع علامة على من سيحضر</translation>
    </message>
    <message>
        <source>Paste into the cells</source>
        <translation>لصق في الخلايا</translation>
    </message>
    <message>
        <source>They are in different divisions.</source>
        <translation>هما في قسمين مختلفين.</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %2: team-mates in %n round(s)</source>
        <translation>
            <numerusform>‏%1 و%2: زميلان في %Ln جولة</numerusform>
            <numerusform>‏%1 و%2: زميلان في جولة واحدة</numerusform>
            <numerusform>‏%1 و%2: زميلان في جولتين</numerusform>
            <numerusform>‏%1 و%2: زميلان في %Ln جولات</numerusform>
            <numerusform>‏%1 و%2: زميلان في %Ln جولة</numerusform>
            <numerusform>‏%1 و%2: زميلان في %Ln جولة</numerusform>
        </translation>
    </message>
    <message>
        <source>Who plays with whom</source>
        <translation>من يلعب مع من</translation>
    </message>
    <message>
        <source>Keep some teams, or plan rounds, to see who plays with whom.</source>
        <translation>احتفظ ببعض الفرق، أو خطّط جولات، لترى من يلعب مع من.</translation>
    </message>
    <message>
        <source>%1 of %2 pairs are team-mates in a kept or planned round.</source>
        <translation>الأزواج المتزاملة في جولة محفوظة أو مخطَّطة: %1 من %2.</translation>
    </message>
    <message numerus="yes">
        <source>The chart has room for %n player(s) at most.</source>
        <translation>
            <numerusform>لا يتسع الرسم لأكثر من %Ln لاعب.</numerusform>
            <numerusform>لا يتسع الرسم لأكثر من لاعب واحد.</numerusform>
            <numerusform>لا يتسع الرسم لأكثر من لاعبين.</numerusform>
            <numerusform>لا يتسع الرسم لأكثر من %Ln لاعبين.</numerusform>
            <numerusform>لا يتسع الرسم لأكثر من %Ln لاعبًا.</numerusform>
            <numerusform>لا يتسع الرسم لأكثر من %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message>
        <source>Follow one name down and the other across for their number of rounds together.</source>
        <translation>تتبّع اسمًا رأسيًا والآخر أفقيًا لتعرف عدد جولاتهما معًا.</translation>
    </message>
    <message>
        <source>Every round is fair and meets the rules, with as few repeated pairs as that allows.</source>
        <translation>كل جولة متكافئة ومستوفية للقواعد، مع أقل تكرار للأزواج يسمح به ذلك.</translation>
    </message>
    <message numerus="yes">
        <source>The pairs of %n kept round(s) are avoided too.</source>
        <translation>
            <numerusform>وتُتجنب أيضًا أزواج الجولات المحفوظة، وعددها %Ln.</numerusform>
            <numerusform>وتُتجنب أيضًا أزواج الجولات المحفوظة، وعددها %Ln.</numerusform>
            <numerusform>وتُتجنب أيضًا أزواج الجولات المحفوظة، وعددها %Ln.</numerusform>
            <numerusform>وتُتجنب أيضًا أزواج الجولات المحفوظة، وعددها %Ln.</numerusform>
            <numerusform>وتُتجنب أيضًا أزواج الجولات المحفوظة، وعددها %Ln.</numerusform>
            <numerusform>وتُتجنب أيضًا أزواج الجولات المحفوظة، وعددها %Ln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This replaces %n planned round(s).</source>
        <translation>
            <numerusform>يحل هذا محل الجولات المخطَّطة، وعددها %Ln.</numerusform>
            <numerusform>يحل هذا محل الجولات المخطَّطة، وعددها %Ln.</numerusform>
            <numerusform>يحل هذا محل الجولات المخطَّطة، وعددها %Ln.</numerusform>
            <numerusform>يحل هذا محل الجولات المخطَّطة، وعددها %Ln.</numerusform>
            <numerusform>يحل هذا محل الجولات المخطَّطة، وعددها %Ln.</numerusform>
            <numerusform>يحل هذا محل الجولات المخطَّطة، وعددها %Ln.</numerusform>
        </translation>
    </message>
    <message>
        <source>Plan rounds</source>
        <translation>تخطيط الجولات</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>تخطيط</translation>
    </message>
    <message>
        <source>&amp;Number of rounds</source>
        <translation>&amp;عدد الجولات</translation>
    </message>
    <message numerus="yes">
        <source>%n cannot make %1</source>
        <translation>
            <numerusform>من لا يناسبهم %1: %Ln</numerusform>
            <numerusform>من لا يناسبهم %1: %Ln</numerusform>
            <numerusform>من لا يناسبهم %1: %Ln</numerusform>
            <numerusform>من لا يناسبهم %1: %Ln</numerusform>
            <numerusform>من لا يناسبهم %1: %Ln</numerusform>
            <numerusform>من لا يناسبهم %1: %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>In the line-up as %1</source>
        <translation>في التشكيلة بمركز %1</translation>
    </message>
    <message>
        <source>Cannot make %1</source>
        <translation>لا يناسبه %1</translation>
    </message>
    <message>
        <source>This team is their choice number %L1</source>
        <translation>هذا الفريق رغبته رقم %L1</translation>
    </message>
    <message>
        <source>This team is none of their choices</source>
        <translation>هذا الفريق ليس من رغباته</translation>
    </message>
    <message>
        <source>Division: %1</source>
        <translation>القسم: %1</translation>
    </message>
    <message>
        <source>Time: %1</source>
        <translation>الموعد: %1</translation>
    </message>
    <message>
        <source>Aim: %1</source>
        <translation>الهدف: %1</translation>
    </message>
    <message>
        <source>%1: %2 (aim: %3)</source>
        <translation>‏%1:‏ %2 (الهدف: %3)</translation>
    </message>
    <message>
        <source>%1: %2 (the division: %3)</source>
        <translation>‏%1:‏ %2 (القسم: %3)</translation>
    </message>
    <message>
        <source>%1, averages from %2 to %3</source>
        <extracomment>%1 is the number of players, in words.</extracomment>
        <translation>‏%1، المتوسطات من %2 إلى %3</translation>
    </message>
    <message>
        <source>wish %L1</source>
        <extracomment>Beside a player&apos;s name, where there is very little room: the rank of the wish that was granted.</extracomment>
        <translation>رغبة %L1</translation>
    </message>
    <message>
        <source>no wish</source>
        <translation>خارج رغباته</translation>
    </message>
    <message>
        <source>Bench, or no team yet</source>
        <translation>في الاحتياط، أو بلا فريق بعد</translation>
    </message>
    <message>
        <source>aim %1</source>
        <extracomment>Beside a graded team&apos;s average, where there is very little room.</extracomment>
        <translation>الهدف %1</translation>
    </message>
    <message>
        <source>Close to the best</source>
        <translation>قريبة من الأفضل</translation>
    </message>
    <message>
        <source>Results, players, rules or settings have changed since these teams were formed.</source>
        <translation>حدث تغيير في النتائج أو اللاعبين أو القواعد أو الإعدادات منذ تشكيل هذه الفرق.</translation>
    </message>
    <message>
        <source>%1.</source>
        <extracomment>Makes a sentence of a note such as &quot;A best trade-off&quot;.</extracomment>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Options between evenness and friends, %1.</source>
        <translation>خيارات بين التكافؤ والأصدقاء، %1.</translation>
    </message>
    <message>
        <source>Gaps and distances are in rating points.</source>
        <translation>الفوارق والأبعاد بنقاط التقييم.</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>المواعيد</translation>
    </message>
    <message>
        <source>Everyone can make their team’s time.</source>
        <translation>موعد كل فريق يناسب جميع لاعبيه.</translation>
    </message>
    <message numerus="yes">
        <source>%n player(s) cannot make their team’s time.</source>
        <translation>
            <numerusform>موعد الفريق غير مناسب لدى %Ln لاعب.</numerusform>
            <numerusform>موعد الفريق غير مناسب لدى لاعب واحد.</numerusform>
            <numerusform>موعد الفريق غير مناسب لدى لاعبين.</numerusform>
            <numerusform>موعد الفريق غير مناسب لدى %Ln لاعبين.</numerusform>
            <numerusform>موعد الفريق غير مناسب لدى %Ln لاعبًا.</numerusform>
            <numerusform>موعد الفريق غير مناسب لدى %Ln لاعب.</numerusform>
        </translation>
    </message>
    <message>
        <source>Time</source>
        <translation>الموعد</translation>
    </message>
    <message>
        <source>Got none of their choices</source>
        <translation>لم ينالوا أيًا من رغباتهم</translation>
    </message>
    <message>
        <source>Wished for</source>
        <translation>الرغبات</translation>
    </message>
    <message>
        <source>Rules and columns</source>
        <translation>القواعد والأعمدة</translation>
    </message>
    <message>
        <source>Wish</source>
        <translation>الرغبة</translation>
    </message>
    <message>
        <source>The teams are graded. Measured from their aims, the skill gap is %1 rating points.</source>
        <translation>الفرق متدرجة. قياسًا إلى أهدافها، فارق المهارة %1 من نقاط التقييم.</translation>
    </message>
    <message>
        <source>In rating points, and within any division, the skill gap is at most %1 and the spread gap %2.</source>
        <translation>بنقاط التقييم، وداخل أي قسم، لا يتجاوز فارق المهارة %1 ولا فارق التشتت %2.</translation>
    </message>
    <message>
        <source>In rating points, the skill gap is %1 and the spread gap %2.</source>
        <translation>بنقاط التقييم، فارق المهارة %1 وفارق التشتت %2.</translation>
    </message>
    <message>
        <source>Requests across divisions</source>
        <translation>طلبات بين الأقسام</translation>
    </message>
    <message>
        <source>No teams could grant these, so they are not counted.</source>
        <translation>لا يمكن لأي فرق تلبيتها، فلا تُحتسب.</translation>
    </message>
    <message>
        <source>Rounds</source>
        <translation>الجولات</translation>
    </message>
    <message>
        <source>Each division: %1</source>
        <translation>كل قسم: %1</translation>
    </message>
    <message>
        <source>Each other division: %1</source>
        <translation>كل قسم آخر: %1</translation>
    </message>
    <message>
        <source>Appendix</source>
        <translation>الملحق</translation>
    </message>
    <message>
        <source>A position in bold is the player’s place in the line-up.</source>
        <translation>المركز المكتوب بخط غامق هو مكان اللاعب في التشكيلة.</translation>
    </message>
    <message>
        <source>Everyone has a team-mate with the same %1.</source>
        <translation>لكل لاعب زميل في فريقه يشاركه قيمة %1.</translation>
    </message>
    <message>
        <source>A season can have at most %L1 kept rounds. Remove the oldest.</source>
        <translation>الحد الأقصى للجولات المحفوظة في الموسم %L1. أزل أقدمها.</translation>
    </message>
    <message>
        <source>In “%1”, %2 was taken for no rating.</source>
        <translation>في «%1»، اعتُبر %2 دلالةً على عدم وجود تقييم.</translation>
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
        <translation>&amp;من</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>إ&amp;لى</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>اللاعب %1</translation>
    </message>
    <message>
        <source>Empty a field to take that player out of the rule.</source>
        <translation>أفرغ حقلًا لإخراج ذلك اللاعب من القاعدة.</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>ال&amp;نوع</translation>
    </message>
    <message>
        <source>&amp;Weight</source>
        <translation>ال&amp;وزن</translation>
    </message>
    <message>
        <source>Nobody in the roster is named “%1”.</source>
        <translation>لا أحد في القائمة باسم «%1».</translation>
    </message>
    <message>
        <source>“%1” fits several players. Pick one from the list.</source>
        <translation>ينطبق «%1» على أكثر من لاعب. اختر واحدًا من الأسماء المعروضة.</translation>
    </message>
    <message>
        <source>Choose two different players.</source>
        <translation>اختر لاعبَين مختلفين.</translation>
    </message>
</context>
<context>
    <name>evensides::TiesModel</name>
    <message>
        <source>asks for</source>
        <translation>يطلب</translation>
    </message>
    <message>
        <source>avoids</source>
        <translation>يتجنب</translation>
    </message>
    <message>
        <source>must join</source>
        <translation>يجب أن يرافق</translation>
    </message>
    <message>
        <source>must avoid</source>
        <translation>يجب أن يتجنب</translation>
    </message>
    <message numerus="yes">
        <source>%n other(s)</source>
        <translation>
            <numerusform>%Ln آخرين</numerusform>
            <numerusform>لاعب آخر</numerusform>
            <numerusform>لاعبان آخران</numerusform>
            <numerusform>%Ln آخرين</numerusform>
            <numerusform>%Ln آخرين</numerusform>
            <numerusform>%Ln آخرين</numerusform>
        </translation>
    </message>
    <message>
        <source>off</source>
        <translation>معطّلة</translation>
    </message>
    <message>
        <source>From</source>
        <translation>من</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>الرابط</translation>
    </message>
    <message>
        <source>To</source>
        <translation>إلى</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>الوزن</translation>
    </message>
</context>
<context>
    <name>evensides::TiesPanel</name>
    <message>
        <source>Show all</source>
        <translation>عرض الكل</translation>
    </message>
    <message>
        <source>Add link…</source>
        <translation>إضافة رابط…</translation>
    </message>
    <message>
        <source>Change link…</source>
        <translation>تغيير الرابط…</translation>
    </message>
    <message>
        <source>Remove link</source>
        <translation>إزالة الرابط</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>الروابط</translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s)</source>
        <translation>
            <numerusform>%Ln رابط</numerusform>
            <numerusform>رابط واحد</numerusform>
            <numerusform>رابطان</numerusform>
            <numerusform>%Ln روابط</numerusform>
            <numerusform>%Ln رابطًا</numerusform>
            <numerusform>%Ln رابط</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a likely link</source>
        <translation>إضافة رابط محتمل</translation>
    </message>
    <message>
        <source>Players who share friends, and may have forgotten to ask for each other</source>
        <translation>لاعبون لهم أصدقاء مشتركون وربما نسوا أن يطلب بعضهم بعضًا</translation>
    </message>
</context>
<context>
    <name>evensides::TimesSection</name>
    <message>
        <source>Set times…</source>
        <translation>تحديد المواعيد…</translation>
    </message>
    <message>
        <source>Give some teams, or all, a time of your own</source>
        <translation>تحديد موعد بنفسك لبعض الفرق أو كلها</translation>
    </message>
    <message>
        <source>Times are chosen</source>
        <translation>تُختار المواعيد تلقائيًا</translation>
    </message>
</context>
<context>
    <name>evensides::UpdateDialog</name>
    <message>
        <source>&amp;Remove those who are gone, instead of letting them sit out</source>
        <translation>إ&amp;زالة من لم يعودوا في الملف، بدل إبقائهم دون لعب</translation>
    </message>
    <message>
        <source>Update from %1</source>
        <translation>تحديث من %1</translation>
    </message>
    <message numerus="yes">
        <source>%n new</source>
        <translation>
            <numerusform>الجدد: %Ln</numerusform>
            <numerusform>الجدد: %Ln</numerusform>
            <numerusform>الجدد: %Ln</numerusform>
            <numerusform>الجدد: %Ln</numerusform>
            <numerusform>الجدد: %Ln</numerusform>
            <numerusform>الجدد: %Ln</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n changed</source>
        <translation>
            <numerusform>المعدَّلون: %Ln</numerusform>
            <numerusform>المعدَّلون: %Ln</numerusform>
            <numerusform>المعدَّلون: %Ln</numerusform>
            <numerusform>المعدَّلون: %Ln</numerusform>
            <numerusform>المعدَّلون: %Ln</numerusform>
            <numerusform>المعدَّلون: %Ln</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n gone</source>
        <translation>
            <numerusform>المغادرون: %Ln</numerusform>
            <numerusform>المغادرون: %Ln</numerusform>
            <numerusform>المغادرون: %Ln</numerusform>
            <numerusform>المغادرون: %Ln</numerusform>
            <numerusform>المغادرون: %Ln</numerusform>
            <numerusform>المغادرون: %Ln</numerusform>
        </translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>التغييرات</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>اللاعب</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>العمود</translation>
    </message>
    <message>
        <source>In the roster</source>
        <translation>في القائمة</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>في الملف</translation>
    </message>
    <message>
        <source>New columns: %1.</source>
        <translation>أعمدة جديدة: %1.</translation>
    </message>
    <message>
        <source>Not in the file, and left as they are: %1.</source>
        <translation>ليست في الملف، وتُركت كما هي: %1.</translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation>&amp;تحديث</translation>
    </message>
    <message>
        <source>Your edits, relationships, rules and teams stay.</source>
        <translation>تبقى تعديلاتك وعلاقات اللاعبين والقواعد والفرق.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>جديد</translation>
    </message>
    <message>
        <source>Gone</source>
        <translation>غادر</translation>
    </message>
    <message>
        <source>Changed in the file too; your edit stays</source>
        <translation>تغيّر في الملف أيضًا؛ يبقى تعديلك</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>تغيّر</translation>
    </message>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>و%Ln غير ذلك</numerusform>
            <numerusform>و%Ln غير ذلك</numerusform>
            <numerusform>و%Ln غير ذلك</numerusform>
            <numerusform>و%Ln غير ذلك</numerusform>
            <numerusform>و%Ln غير ذلك</numerusform>
            <numerusform>و%Ln غير ذلك</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>evensides::ValueGrid</name>
    <message>
        <source>Auto</source>
        <extracomment>In a narrow box: the number of teams follows the setting above.</extracomment>
        <translation>تلقائي</translation>
    </message>
</context>
<context>
    <name>evensides::WeightsSection</name>
    <message>
        <source>Add a skill on the Players page to balance by it.</source>
        <translation>أضف مهارة في صفحة «اللاعبون» للموازنة بها.</translation>
    </message>
    <message>
        <source>Make equal</source>
        <translation>مساواة الأوزان</translation>
    </message>
    <message>
        <source>Skill weights</source>
        <translation>أوزان المهارات</translation>
    </message>
    <message>
        <source>Weight of %1</source>
        <translation>وزن %1</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1٪</translation>
    </message>
</context>
<context>
    <name>evensides::WindowActions</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;تراجع</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>إ&amp;عادة</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;قص</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;نسخ</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;لصق</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>تحديد ال&amp;كل</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;بحث</translation>
    </message>
    <message>
        <source>Review &amp;names…</source>
        <translation>&amp;مراجعة الأسماء…</translation>
    </message>
    <message>
        <source>Say who is meant by unclear requests</source>
        <translation>تحديد المقصودين في الطلبات غير الواضحة</translation>
    </message>
    <message>
        <source>Coach’s &amp;guide</source>
        <translation>&amp;دليل المدرب</translation>
    </message>
    <message>
        <source>&amp;About Evensides</source>
        <translation>&amp;حول Evensides</translation>
    </message>
    <message>
        <source>&amp;New roster</source>
        <translation>قائمة &amp;جديدة</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;فتح…</translation>
    </message>
    <message>
        <source>Open a spreadsheet or a saved project</source>
        <translation>فتح جدول بيانات أو مشروع محفوظ</translation>
    </message>
    <message>
        <source>New from clip&amp;board</source>
        <translation>قائمة جديدة من الحاف&amp;ظة</translation>
    </message>
    <message>
        <source>Youth league</source>
        <translation>دوري الناشئين</translation>
    </message>
    <message>
        <source>Five skills</source>
        <translation>خمس مهارات</translation>
    </message>
    <message>
        <source>&amp;Update from file…</source>
        <translation>تح&amp;ديث من ملف…</translation>
    </message>
    <message>
        <source>Bring in a newer list, and keep your edits, rules and teams</source>
        <translation>جلب قائمة أحدث، مع الاحتفاظ بتعديلاتك وقواعدك وفرقك</translation>
    </message>
    <message>
        <source>&amp;Import relationships…</source>
        <translation>استيراد ال&amp;علاقات…</translation>
    </message>
    <message>
        <source>Add requests from a list of pairs, a matrix or nomination columns</source>
        <translation>إضافة طلبات من قائمة أزواج أو مصفوفة أو أعمدة اختيارات</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;حفظ</translation>
    </message>
    <message>
        <source>Save players, rules, settings and teams</source>
        <translation>حفظ اللاعبين والقواعد والإعدادات والفرق</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>حفظ &amp;باسم…</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>إ&amp;غلاق</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>إ&amp;نهاء</translation>
    </message>
    <message>
        <source>&amp;Form teams</source>
        <translation>ت&amp;شكيل الفرق</translation>
    </message>
    <message>
        <source>Form new teams; locked players stay</source>
        <translation>تشكيل فرق جديدة؛ يبقى اللاعبون المثبّتون في أماكنهم</translation>
    </message>
    <message>
        <source>&amp;Update with fewest moves</source>
        <translation>ت&amp;حديث بأقل تنقلات</translation>
    </message>
    <message>
        <source>Fit in newcomers and changes, and move as few players as fairness allows</source>
        <translation>استيعاب الجدد والتغييرات، مع نقل أقل عدد من اللاعبين يسمح به التكافؤ</translation>
    </message>
    <message>
        <source>&amp;Another option</source>
        <translation>&amp;خيار آخر</translation>
    </message>
    <message>
        <source>Find different teams that are about as fair</source>
        <translation>البحث عن فرق مختلفة بتكافؤ مقارب</translation>
    </message>
    <message>
        <source>&amp;Mix up from these teams</source>
        <translation>خل&amp;ط هذه الفرق</translation>
    </message>
    <message>
        <source>Give everyone new team-mates</source>
        <translation>زملاء جدد للجميع</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>إي&amp;قاف</translation>
    </message>
    <message>
        <source>Stop, and keep the best teams so far</source>
        <translation>إيقاف البحث والاحتفاظ بأفضل الفرق حتى الآن</translation>
    </message>
    <message>
        <source>&amp;Embedding view…</source>
        <translation>&amp;عرض التضمين…</translation>
    </message>
    <message>
        <source>Export &amp;LP model…</source>
        <translation>تصدير &amp;نموذج LP…</translation>
    </message>
    <message>
        <source>&amp;Setup panel</source>
        <translation>لو&amp;حة الإعداد</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>حسب ال&amp;نظام</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;فاتح</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;داكن</translation>
    </message>
    <message>
        <source>%1 (machine-translated)</source>
        <translation>‏%1 (ترجمة آلية)</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;تراجع: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>إ&amp;عادة: %1</translation>
    </message>
    <message>
        <source>Paste &amp;who is coming</source>
        <translation>لصق قائمة ال&amp;حاضرين</translation>
    </message>
    <message>
        <source>Tick those named in a copied message or list, and untick the rest</source>
        <translation>وضع علامة على المذكورين في رسالة أو قائمة منسوخة، وإزالتها عن البقية</translation>
    </message>
    <message>
        <source>Football club</source>
        <translation>نادي كرة قدم</translation>
    </message>
    <message>
        <source>School class</source>
        <translation>صف مدرسي</translation>
    </message>
    <message>
        <source>Import resul&amp;ts…</source>
        <translation>استيراد الن&amp;تائج…</translation>
    </message>
    <message>
        <source>Let a log of games correct the ratings</source>
        <translation>تصحيح التقييمات بسجل مباريات</translation>
    </message>
    <message>
        <source>&amp;Plan rounds…</source>
        <translation>تخطيط ال&amp;جولات…</translation>
    </message>
    <message>
        <source>Several rounds at once, with few repeated pairs</source>
        <translation>عدة جولات دفعة واحدة، مع تكرار قليل للأزواج</translation>
    </message>
    <message>
        <source>&amp;Go to Setup</source>
        <translation>الانت&amp;قال إلى الإعداد</translation>
    </message>
</context>
<context>
    <name>evensides::WishesSection</name>
    <message>
        <source>Wishes</source>
        <translation>الرغبات</translation>
    </message>
    <message>
        <source>Balance first</source>
        <translation>التوازن أولًا</translation>
    </message>
    <message>
        <source>Wishes first</source>
        <translation>الرغبات أولًا</translation>
    </message>
    <message>
        <source>How much the players&apos; choices of a team count against even teams.</source>
        <translation>وزن رغبات اللاعبين في الفرق مقابل تكافؤ الفرق.</translation>
    </message>
</context>
</TS>
