use super::*;

fn find<'a>(text: &str, lexicon: &'a Lexicon) -> Vec<Cnqp<'a>> {
    super::find(&Sentence { text: text.into(), is_raw: true, ..Sentence::default() }, lexicon)
}

/// Each phrase as its rule and its components.
#[track_caller]
fn check(text: &str, expected: &str) {
    let lexicon = Lexicon::default();
    let describe = |cnqp: &Cnqp| {
        format!(
            "{} {}",
            cnqp.rule,
            cnqp.components
                .iter()
                .map(|part| format!("{}/{}", &text[part.range.clone()], part.class))
                .collect::<Vec<_>>()
                .join(" ")
        )
    };
    assert_eq!(find(text, &lexicon).iter().map(describe).collect::<Vec<_>>().join("; "), expected, "{text}");
}

/// The text marks what must be found with brackets.
#[track_caller]
fn spans(marked: &str) {
    let mut text = marked.replace(['[', ']'], "");
    for range in find(&text, &Lexicon::default()).iter().rev().map(Cnqp::range).collect::<Vec<_>>() {
        text.insert(range.end, ']');
        text.insert(range.start, '[');
    }
    assert_eq!(text, marked);
}

fn first<T>(text: &str, then: impl FnOnce(&Cnqp) -> T) -> T {
    then(&find(text, &Lexicon::default())[0])
}

#[test]
fn the_ten_rules() {
    check("两场球", "1 两/SD 场/QS");
    check("5次/天运动", "1 5/SD 次/天/CQ");
    check("3个季度报表", "1 3/SD 个季度/CQ");
    check("1大群鸟", "2 1/SD 大/AC 群/QS");
    check("1米高墙", "3 1/SD 米/QM 高/AC");
    check("1米1米测量", "4 1/SD 米/QM 1/SD 米/QM");
    check("5公斤水", "4 5/SD 公斤/QM");
    check("1.1公斤以上重量", "5 1.1/AN 公斤/QM 以上/PoFQ");
    check("一米米土地", "6 一/SD 米/QM 米/QM");
    check("1群1群的鸟", "7 1/SD 群/QS 1/SD 群/QS");
    check("1天1天经过", "7 1/SD 天/QT 1/SD 天/QT");
    check("1天至1.5天时间", "8 1/SD 天/QT 至/PrCW 1.5/AN 天/QT");
    check("这句话", "9 这/SP 句/QS");
    check("那5个苹果", "10 那/SP 5/SD 个/QS");
}

#[test]
fn table_1_qualifiers() {
    for marked in [
        "[五十来人]",
        "[五十多人]",
        "[五十余人]",
        "[五十上下岁]数",
        "[好几百人]",
        "[上百个]人",
        "[约九百人]",
        "[大约九百人]",
        "[近九百人]",
        "[将近九百人]",
        "[多于一百人]",
        "[超一百人]",
    ] {
        spans(marked);
    }
}

/// Tables 1, 3 and 5 also list fuzzy numbers with no quantifier after them.
#[test]
fn fuzzy_numbers() {
    let lexicon = Lexicon::default();
    for text in [
        "五十以上",
        "五十以下",
        "十五多少不等",
        "123.4以上",
        "约一百二十三点四",
        "约1/4",
        "超四分之一",
        "大约101:102",
        "大约一零一比一零二",
        "1/2强",
    ] {
        let numerals = Scanner { text, lexicon: &lexicon }.numerals(0);
        assert_eq!((numerals[0].class, numerals[0].end), (Class::Fuzzy, text.len()), "{text}");
    }
}

#[test]
fn table_2_other_words() {
    for marked in [
        "[这句]话",
        "[那个]苹果",
        "[此种]态度",
        "[各位]代表",
        "[逐字][逐句]",
        "[五米至六米]",
        "[五到六米]",
        "[每公斤]",
        "[3~5米]",
        "[3公斤/个]",
        "[半个]苹果",
        "[一双]鞋",
        "[单程]票",
    ] {
        spans(marked);
    }
}

#[test]
fn table_4_kinds_of_quantifier() {
    for (class, texts) in [
        (Class::Substance, &["一个人", "五位数", "一群羊", "一对耳环", "那句话"][..]),
        (Class::Measurement, &["一尺较量", "一寸土地", "一米高墙", "一公斤米", "一亩地"]),
        (Class::Action, &["去一次", "来一下", "说一遍", "瞪一眼", "砍一刀"]),
        (Class::Time, &["三日不见", "多年不见", "三季度", "五十秒", "一小时"]),
    ] {
        for text in texts {
            assert_eq!(
                find(text, &Lexicon::default()).first().and_then(Cnqp::measure).map(|measure| measure.class),
                Some(class),
                "{text}"
            );
        }
    }
}

#[test]
fn table_5_degree_qualifiers() {
    for marked in
        ["[五米长]", "[一满杯]", "[一米粗]", "[三米高]", "[一大把]", "[三米短]", "[一叶轻]舟", "[一个]大学"]
    {
        spans(marked);
    }
}

#[test]
fn the_introduction_and_figures_2_to_4() {
    for marked in [
        "他带来了[一刀]纸。",
        "[这块]布有[一寸长]。",
        "[这个]力有[一牛顿]。",
        "今天来了[一帮]人。",
        "张三给了他[几巴掌]。",
    ] {
        spans(marked);
    }
}

#[test]
fn traditional_characters_and_real_text() {
    for marked in [
        "[這塊]布有[兩寸長]。",
        "[1.3萬餘人次]",
        "[16,250名]",
        "[１２個]",
        "[第三屆]",
        "[5 km]",
        "[2009年][8月][15日]",
        "[十分钟]",
        "[二十分]",
        "唯一[一个]",
        "[三两]酒",
        "[一两个]",
    ] {
        spans(marked);
    }
}

#[test]
fn look_alikes() {
    for text in [
        "十分高兴",
        "我们一起去",
        "一般情况",
        "一样的",
        "统一部署",
        "汽车零件",
        "千万别去",
        "张三把门打开",
        "一帆风顺",
        "这本来不对",
        "B52轰炸机",
        "5 kittens",
        "人数不多",
    ] {
        spans(text);
    }
}

#[test]
fn values() {
    for (text, value) in [
        ("三本", Value::One(3.0)),
        ("1.3万余人", Value::One(13e3)),
        ("5千克", Value::One(5.0)),
        ("半个", Value::One(0.5)),
        ("五米至六米", Value::Between(5.0, 6.0)),
        ("3至5万元", Value::Between(3e4, 5e4)),
        ("几个", Value::Vague),
    ] {
        assert_eq!(first(text, |cnqp| cnqp.value), value, "{text}");
    }
}

#[test]
fn english() {
    for (text, english) in [
        ("一刀纸", "a quire of paper"),
        ("一牛顿", "one newton"),
        ("几巴掌", "a few slaps"),
        ("一帮人", "a group of people"),
        ("那五个苹果", "those five apples"),
        ("5次/天", "five times per day"),
        ("五十多公斤", "more than 50 kilograms"),
        ("2009年", "the year 2009"),
        ("第二十一次", "the 21st time"),
    ] {
        assert_eq!(first(text, |cnqp| cnqp.english.clone()), english);
    }
}

#[test]
fn a_measure_word_has_the_sense_of_its_sentence() {
    for (text, expected) in [
        ("现在是十一点三十五分", "11 o'clock; 35 minutes"),
        ("下午三点半开会", "half past 3"),
        ("两点一刻", "2 o'clock; one quarter"),
        ("十一点零五分", "11 o'clock; five minutes"),
        ("我有三点建议", "three suggestions"),
        ("他得了三十五分", "35 points"),
        ("这支笔三十三块", "this pen; 33 yuan"),
        ("三块五毛", "three yuan; five jiao"),
        ("把西瓜切成三块", "three pieces"),
        ("一块蛋糕", "a piece of cake"),
        ("五百元人民币", "500 yuan"),
        ("全场九折，会员八五折，旧书7.5折", "10% off; 15% off; 25% off"),
        ("增长了三成", "30%"),
        ("五月二十一号", "May; the 21st"),
        ("1957年至1958年", "the year 1957 to the year 1958"),
        ("公元前99年", "99 BC"),
        ("光绪三十二年", "the year 32"),
        ("三十年来", "for 30 years now"),
        ("住了三年半", "three and a half years"),
        ("他五岁", "five years old"),
        ("我住七楼", "the 7th floor"),
        ("坐4号线", "Line 4"),
        ("二队", "the 2nd team"),
        ("两度访华", "twice"),
        ("气温三十度", "30 degrees"),
        ("一份书面报告", "one"),
        ("一份报告", "one report"),
        ("多个车站", "many stations"),
        ("这种汽车", "this kind of car"),
        ("你去哪里", ""),
    ] {
        let found: Vec<_> = find(text, &Lexicon::default()).into_iter().map(|cnqp| cnqp.english).collect();
        assert_eq!(found.join("; "), expected, "{text}");
    }
}

#[test]
fn text_is_segmented_for_a_parser() {
    let (text, lexicon) = ("今天来了一帮人。", Lexicon::default());
    assert_eq!(segment::tagged(text, &find(text, &lexicon)), "今天来了 一/CD 帮/M 人。");
}
