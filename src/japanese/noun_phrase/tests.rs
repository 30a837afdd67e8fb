use super::environment::Environment;
use super::*;
use crate::fixture::with_analysis;
use crate::language::Rules;
use crate::lexicon::Lexicon;

/// Each noun phrase as its English, the number of its test and the name of its step.
#[track_caller]
fn check(rules: Rules, notation: &str, expected: &str) {
    with_analysis(notation, rules, |analysis| {
        let describe = |found: &NounPhrase| {
            format!(
                "{} ({} {})",
                found.english.as_deref().unwrap_or("?"),
                found.test as u8,
                found.step.name()
            )
        };
        let all = analysis.noun_phrases().found.iter().map(describe).collect::<Vec<_>>().join("; ");
        assert!(format!("; {all}").contains(&format!("; {expected}")), "{notation}: {all}");
    });
}

/// Where the paper's tests and steps find a sign, the extended rules follow it too.
#[track_caller]
fn paper(notation: &str, expected: &str) {
    check(Rules::Paper, notation, expected);
    let signs = |rules| {
        with_analysis(notation, rules, |analysis| {
            let sign = |found: &NounPhrase| (found.test, found.step, found.number);
            analysis.noun_phrases().found.iter().map(sign).collect::<Vec<_>>()
        })
    };
    let extended = signs(Rules::Extended);
    for sign in signs(Rules::Paper)
        .into_iter()
        .filter(|(_, step, _)| ![Step::Default, Step::MatchesSubject].contains(step))
    {
        assert!(extended.contains(&sign), "{notation}: {sign:?} is not among {extended:?}");
    }
}

#[test]
fn table_1() {
    use Number::*;
    use Preference::*;
    let lexicon = Lexicon::default();
    for (japanese, english, preference, number, classifier) in [
        ("包丁", "knife", FullyCountable, Singular, None),
        ("麺", "noodle", FullyCountable, Plural, None),
        ("群れ", "group", Collective, Singular, None),
        ("ケーキ", "cake", StronglyCountable, Singular, None),
        ("ビール", "beer", WeaklyCountable, Singular, None),
        ("家具", "furniture", Uncountable, Singular, Some("piece")),
        ("知識", "knowledge", SemiCountable, Singular, Some("piece")),
        ("はさみ", "scissors", PluraliaTantumPair, Plural, Some("pair")),
        ("衣服", "clothes", PluraliaTantum, Plural, Some("garment")),
    ] {
        let entry = lexicon.english(lexicon.noun(japanese, None).unwrap().gloss).unwrap();
        assert_eq!((entry.singular, entry.preference, entry.default_number), (english, preference, number));
        assert!(classifier.is_none() || entry.classifier == classifier, "{english}");
    }
}

#[test]
fn figure_1() {
    paper("私/r-の 本-が 好き/j-だ", "a book (1 default)");
    paper("夕食-に 来:来る/v-た 男-が いる/v", "a man (1 default)");
    paper("マンモス-は 絶滅-し:する/x-た", "mammoths (2 generic)");
    paper("マンモス-は 動物-だ", "mammoths (3 generic); animals (6 matches-subject)");
    paper("女性-向け/s-の 雑誌", "women (4 generic); a magazine");
    paper("私/r-は ケーキ-が 好き/j-だ", "cake (5 generic)");
    paper("NTT/n-は 電話-会社-だ", "a telephone company (6 matches-subject)");
    paper("NTT/n>3=nsubj 電話-会社>1=appos 伸びる/v", "a telephone company (7 matches-subject)");
    paper("2-匹-の 犬-が 猫-を 追う/v", "two dogs (8 determiner); a cat (8 default)");
    paper("ハティ/n-は 象-だ", "an elephant (6 matches-subject)");
}

#[test]
fn table_2_generic_phrases_are_bare() {
    for (noun, english) in
        [("マンモス", "mammoths"), ("ケーキ", "cake"), ("家具", "furniture"), ("はさみ", "scissors")]
    {
        paper(&format!("私/r-は {noun}-が 好き/j-だ"), &format!("{english} (5 generic)"));
    }
}

#[test]
fn table_3() {
    for (noun, row) in [
        ("犬", ["a dog", "two dogs", "dogs", "many dogs"]),
        ("ケーキ", ["a cake", "two cakes", "cakes", "much cake"]),
        ("ビール", ["a beer", "two beers", "beer", "much beer"]),
        ("情報", ["a piece of information", "two pieces of information", "information", "much information"]),
        ("はさみ", ["a pair of scissors", "two pairs of scissors", "scissors", "many scissors"]),
    ] {
        let frames = [
            format!("それ/r-は {noun}-だ"),
            format!("2-つ-の {noun}"),
            format!("{noun}-を 集める/v"),
            format!("たくさん-の {noun}"),
        ];
        for (notation, english) in frames.iter().zip(row) {
            paper(notation, &format!("{english} ("));
        }
    }
}

#[test]
fn figure_2() {
    paper("子供-たち/s-が 来る/v", "children (8 explicitly-plural)");
    paper("1-匹-の 犬", "one dog (8 determiner)");
    paper("すべて-の 犬", "all dogs (8 determiner)");
    paper("おのおの-の 犬", "each dog (8 determiner)");
    paper("両方-の 犬", "both dogs (8 determiner)");
    paper("数々-の ケーキ", "many cakes (8 determiner)");
    paper("一-切れ-の ケーキ", "a slice of cake (8 classifier)");
    paper("象-を 一-切れ 食べる/v", "a slice of elephant (8 classifier)");
    paper("一-山-の ケーキ", "a pile of cakes (8 classifier)");
    paper("全国-の 学校", "schools (8 complement)");
    paper("コンピューター-は 道具-だ", "a computer (8 default); a piece of equipment (6 matches-subject)");
    paper("花-を 集める/v", "flowers (8 verb)");
    check(
        Rules::Paper,
        "ビール-と 衣服-と 麺-と 包丁-を 買う/v",
        "beer (8 default); clothes (8 default); noodles (8 default); a knife (8 default)",
    );
    paper("2-着-の 衣服", "two garments (8 determiner)");
}

#[test]
fn examples_1_to_4() {
    paper("たいてい-の 子供-は 大人-に なる/v", "most children (8 determiner); adults (6 matches-subject)");
    paper("マンモス-は 絶滅-し:する/x-た", "mammoths (2 generic)");
    paper(
        "豆腐-3-丁-、>3=nmod はさみ-1-丁-、>3=nmod 包丁-2-丁-が ある/v",
        "three pieces of tofu (8 determiner); one pair of scissors (8 determiner); two knives (8 determiner)",
    );
    paper("それ/r-は 道具-だ", "a piece of equipment (6 matches-subject)");
}

#[test]
fn an_anchored_quantifier_is_the_determiner() {
    paper("私/r-は ケーキ-を 3-個 食べる/v", "three cakes (8 determiner)");
    paper("箱-を 一-つ-ずつ 運ぶ/v", "boxes, one at a time (8 determiner)");
    paper("彼女/r-たち/s-が 来る/v", "they (8 explicitly-plural)");
    paper("メンバー-が みんな 揃う/v", "all the members (8 determiner)");
    paper("手紙-の>2 3-通-を 読む/v", "three of the letters");
}

#[test]
fn past_the_paper() {
    use Number::*;
    for (notation, number, step) in [
        ("山々-が 見える/v", Plural, "reduplication"),
        ("複数-の 犬", Plural, "determiner"),
        ("各/p-学校-が 決める/v", Singular, "each-prefix"),
        ("諸/p-問題-を 論じる/v", Plural, "plural-affix"),
        ("これら/r-の 本", Plural, "plural-modifier"),
        ("犬-や 猫-を 飼う/v", Plural, "coordination"),
        ("肥満-など-の 問題-が 増える/v", Plural, "exemplified"),
        ("本/p-製品-を 使う/v", Singular, "one-individual"),
        ("鳥-が 集まる/v", Plural, "plural-subject"),
        ("医者-の 数", Plural, "plural-frame"),
        ("投資家-が 怒る/v", Plural, "usually-plural"),
        ("この/t 机-を 買う/v", Singular, "demonstrative"),
        ("3-人-が 来る/v", Plural, "determiner"),
        ("3-人-の 学生-が 来:来る/v-て 学生-が 歌う/v", Plural, "earlier-mention"),
    ] {
        let signs = with_analysis(notation, Rules::Extended, |analysis| {
            analysis
                .noun_phrases()
                .found
                .iter()
                .map(|found| (found.number, found.step.name()))
                .collect::<Vec<_>>()
        });
        assert!(signs.contains(&(number, step)), "{notation}: {signs:?}");
    }
    check(Rules::Paper, "鳥-が 集まる/v", "a bird (8 default)");
}

#[test]
fn a_complement_matches_a_subject_whose_number_is_certain() {
    check(Rules::Extended, "彼/r-ら/s-は 医者-だ", "doctors (6 matches-subject)");
    check(Rules::Extended, "彼/r-は 医者-だ", "a doctor (6 matches-subject)");
}

#[test]
fn a_close_choice_gives_the_other_phrase_too() {
    let mut project = crate::engine::Project::default();
    let mut alternative_with = |points: i32| {
        let block = crate::fixture::conllu("ヌポゲラ-を 見る/v");
        let tables = [
            "word\treading\tsenses\nヌポゲラ\t_\tchild\n".to_string(),
            format!("term\tplural\tdefinite\tpossessive\tbare\nnoun:ヌポゲラ\t{points}\t99\t-99\t0\n"),
        ];
        for table in tables {
            assert_eq!(project.lexicon.add_table(&table, crate::japanese::words::TABLES), []);
        }
        let sentence = crate::format::Format::detect(None, &block).read(&block).unwrap();
        let analysed = crate::engine::Analysed::of(&sentence, None, &project);
        let found = analysed.japanese().unwrap().noun_phrases().found.remove(0);
        format!("{} / {}", found.english.unwrap(), found.alternative.unwrap_or_default())
    };
    let mut answers: Vec<_> = (-40..40).map(&mut alternative_with).collect();
    answers.dedup();
    assert_eq!(
        answers,
        ["the child / ", "the child / the children", "the children / the child", "the children / "]
    );
}

#[test]
fn an_unknown_noun_has_no_english() {
    paper("ヌポゲラ-を 見る/v", "? (8 default)");
}

#[test]
fn the_minor_preferences_behave_as_their_supersets() {
    let lexicon = Lexicon::default();
    let resolve = |gloss, environment: Environment| environment.resolve(&lexicon.english(gloss).unwrap());
    assert_eq!(
        resolve("government", Environment::MassUncountable),
        (Countability::Countable, Number::Plural)
    );
    assert_eq!(
        resolve("knowledge", Environment::MassCountable),
        (Countability::Uncountable, Number::Singular)
    );
}
