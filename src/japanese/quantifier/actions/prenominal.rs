//! Section 3.5 of Bond, Kurz and Shirai: rewrites a floating quantifier as a pre-nominal modifier.
//!
//! 私はケーキを3個食べた → 私は3個のケーキを食べた

use super::obstacle::{first_word, obstacle, substitute};
use super::{doubt, landing, naturalness, tree};
use crate::japanese::Context;
use crate::japanese::quantifier::Quantifier;
use crate::japanese::quantifier::findings::FLOATING_QUANTIFIER;
use crate::language::{ActionKind, Proposal, Rules};
use crate::sentence::{Change, Class, IdRange, NewWord, Revision, WordId};
use crate::unidic::Particle;

pub struct Rewrite {
    pub revision: Revision,
    /// The quantifier and its の, as indices of the revision.
    pub modifier: Vec<WordId>,
    /// Why it may read badly.
    pub warning: Option<String>,
}

const TITLE: &str = "Rewrite as pre-nominal";

pub fn proposals(context: &Context, quantifier: &Quantifier) -> Vec<Proposal> {
    let proposal =
        |title, revision| Proposal { title, kind: ActionKind::QuickFix(FLOATING_QUANTIFIER), revision };
    let (anchor, rewrite) = match quantifier.anchor().zip(rewrite(context, quantifier)) {
        Some((anchor, Ok(rewrite))) => (anchor, rewrite),
        Some((_, Err(obstacle))) => return vec![proposal(TITLE.into(), Err(obstacle))],
        None => return Vec::new(),
    };
    let forms = rewrite.revision.forms(context.sentence).filter(|(word, _)| rewrite.modifier.contains(word));
    let phrase = forms.map(|(_, form)| form).collect::<String>() + &context.name(anchor);
    let change =
        substitute(quantifier).map(|word| format!("{} becomes {word}", quantifier.expression.spelling));
    let title = |particle: &str, remark: Option<String>| {
        let remarks: Vec<_> = change.clone().into_iter().chain(remark).collect();
        let remarks = if remarks.is_empty() { String::new() } else { format!(" ({})", remarks.join("; ")) };
        format!("{TITLE}: {phrase}{particle}{remarks}")
    };
    let as_subject = doubt::topic_that_may_be_subject(context, quantifier, context.phrases.of_word(anchor));
    let with_ga = as_subject.map(|wa| {
        let mut revision = rewrite.revision.clone();
        revision.changes.push(Change::Replace { word: wa, with: Particle::Ga.new_word() });
        proposal(title(Particle::Ga.as_ref(), Some("は becomes が".into())), Ok(revision))
    });
    let warning = rewrite.warning.map(|warning| format!("doubtful: {warning}"));
    with_ga.into_iter().chain([proposal(title("", warning), Ok(rewrite.revision))]).collect()
}

/// `None` for a quantifier that is not both floating and anchored; an error says why this one
/// cannot move with its meaning intact.
pub fn rewrite(context: &Context, quantifier: &Quantifier) -> Option<Result<Rewrite, String>> {
    let anchor_word = quantifier.anchor().filter(|_| quantifier.adjunct)?;
    Some(
        obstacle(context, quantifier, anchor_word)
            .map_or_else(|| Ok(build(context, quantifier, anchor_word)), Err),
    )
}

fn build(context: &Context, quantifier: &Quantifier, anchor_word: WordId) -> Rewrite {
    let words = &context.sentence.words;
    let phrase = &context.phrases[quantifier.phrase];
    let run = first_word(context, quantifier.phrase)..phrase.words.end;
    let mut revision = Revision::of(context.sentence);
    let is_pause = |&word: &WordId| {
        word >= phrase.content.end && matches!(words[word].class, Class::Comma | Class::Space)
    };
    run.ids().filter(is_pause).for_each(|word| revision.delete(word));
    // 本を、3冊買う: nothing is left for the pause to set off.
    let anchor = &context.phrases[context.phrases.of_word(anchor_word)];
    if context.rules == Rules::Extended
        && anchor.words.end == run.start
        && quantifier.predicate == Some(quantifier.phrase + 1)
    {
        let is_last_comma = |&word: &WordId| {
            words[word].class == Class::Comma && !words.iter().any(|other| other.head == Some(word))
        };
        anchor
            .words
            .ids()
            .next_back()
            .filter(is_last_comma)
            .into_iter()
            .for_each(|word| revision.delete(word));
    }
    let mut modifier: Vec<_> = run.ids().filter(|word| !is_pause(word)).collect();
    let particle = revision.add(Particle::No.new_word());
    modifier.push(particle);
    revision.place(&modifier, landing::site(context, quantifier, context.phrases.of_word(anchor_word)));

    if let Some(predicate) = quantifier.predicate {
        tree::release(context, &mut revision, &run, context.phrases[predicate].head);
    }
    tree::gather(context, &mut revision, &(run.start..modifier[modifier.len() - 2] + 1), quantifier.head);
    revision.attach(quantifier.head, Some(anchor_word), "nmod");
    revision.attach(particle, Some(quantifier.head), "case");
    if let Some(form) = substitute(quantifier) {
        let with = NewWord {
            form: form.into(),
            dictionary: context.lexicon.dictionary_form(form),
            gloss: context.lexicon.quantifier_noun(form).and_then(|noun| noun.countable).map(Into::into),
            upos: "NOUN",
            xpos: "名詞-普通名詞-副詞可能",
        };
        revision.changes.push(Change::Replace { word: quantifier.head, with });
    }
    let own_words = modifier.iter().copied().filter(|&word| word >= phrase.content.start).collect();
    revision.changes.push(Change::Phrase { words: own_words, head: quantifier.head });
    revision.changes.push(Change::MarkAnchored { word: quantifier.head, anchored: true });
    Rewrite { revision, modifier, warning: naturalness::warning(context, quantifier, anchor_word) }
}

#[cfg(test)]
mod tests {
    use super::TITLE;
    use crate::fixture::actions::{self, apply};
    use crate::fixture::{conllu, table};

    #[track_caller]
    fn check(notation: &str, expected: Result<&str, &str>) {
        actions::check(notation, TITLE, expected);
    }

    #[test]
    fn example_2_becomes_example_1() {
        let rewritten = apply(&conllu("私/r-は ケーキ-を 3-個 食べ:食べる/v-た-。"), TITLE).unwrap();
        assert_eq!(
            rewritten.replace("|Anchored=Yes", ""),
            conllu("私/r-は 3-個-の ケーキ-を 食べ:食べる/v-た-。")
        );
        assert_eq!(rewritten.matches("Anchored=Yes").count(), 1);
    }

    #[test]
    fn it_lands_where_japanese_puts_it() {
        check("この/t 赤い/a ケーキ-を 3-個 食べる/v", Ok("この3個の赤いケーキを食べる"));
        check("母-が 焼い:焼く/v-た ケーキ-を 3-個 食べる/v", Ok("母が焼いた3個のケーキを食べる"));
        check("子供-の 友達-が 3-人 来る/v", Ok("子供の3人の友達が来る"));
        check("3-冊-、 私/r-は 本-を 買う/v", Ok("私は3冊の本を買う"));
        check("本-を とても/d>3 たくさん/d 買う/v", Ok("とてもたくさんの本を買う"));
        check("本-を 何/m-冊-も 買う/v", Ok("何冊もの本を買う"));
    }

    #[test]
    fn example_15_says_that_the_word_changes() {
        actions::check(
            "メンバー-が みんな 揃う/v",
            "Rewrite as pre-nominal: すべてのメンバー (みんな becomes すべて)",
            Ok("すべてのメンバーが揃う"),
        );
        check("学生-が 全員 来る/v", Ok("すべての学生が来る"));
    }

    #[test]
    fn a_doubtful_move_is_offered_with_its_warning_and_with_ga() {
        let notation = "問題-は 二-つ ある/v";
        actions::check(
            notation,
            "Rewrite as pre-nominal: 二つの問題が (は becomes が)",
            Ok("二つの問題がある"),
        );
        actions::check(
            notation,
            "Rewrite as pre-nominal: 二つの問題 (doubtful: with 問題は",
            Ok("二つの問題はある"),
        );
    }

    #[test]
    fn a_list_that_the_tree_misses_makes_the_move_doubtful() {
        let title = "Rewrite as pre-nominal: 2匹の猫 (doubtful: it may count 犬 too)";
        actions::check("犬-と>4 猫-が 2-匹 いる/v", title, Ok("犬と2匹の猫がいる"));
    }

    #[test]
    fn a_move_that_parts_what_belongs_together_is_doubtful() {
        for (notation, warning, rewritten) in [
            (
                "読む/v 本-が たくさん/d ある/v",
                "たくさんの本 (doubtful: it would part 読む",
                "読むたくさんの本がある",
            ),
            (
                "銅>3 および/d>3 鉄-を たくさん/d 含む/v",
                "たくさんの鉄 (doubtful: it may count 銅 too",
                "銅およびたくさんの鉄を含む",
            ),
            ("皿-を 3-枚 または/d 5-枚 運ぶ/v", "3枚の皿 (doubtful: ", "3枚の皿をまたは5枚運ぶ"),
            (
                "お茶-を いっぱい/d 飲む/v",
                "たくさんのお茶 (いっぱい becomes たくさん; doubtful: it may mean one cup",
                "たくさんのお茶を飲む",
            ),
        ] {
            actions::check(notation, &format!("{TITLE}: {warning}"), Ok(rewritten));
        }
    }

    #[test]
    fn it_refuses_to_change_the_meaning() {
        check("りんご-を 一-つ-ずつ 食べる/v", Err("ずつ cannot come along"));
        check("学生-が 一-人-も 来:来る/v-ない", Err("も cannot come along"));
        check("本-を 全部 読ま:読む/v-ない", Err("negation"));
        check("りんご-と みかん-を 3-個 買う/v", Err("list"));
        check("男-も 女-も みんな 来る/v", Err("list"));
        check("本-を 少なくとも/d 3-冊 買う/v", Err("少なくとも modifies it"));
        check("本-を 3-ページ 読む/v", Err("size of the whole"));
        check("本-を 3-時間 読む/v", Err("not offered"));
    }

    #[test]
    fn every_reference_follows_and_crlf_survives() {
        let before = "# text = 本を 3冊 買う
            # note = a=b
            1-2 本を _ _ _ _ _ _ _ _
            1 本 本 NOUN _ _ 4 obj 4:obj|4.1:obj NP_B|ClauseHead=4
            2 を を ADP _ _ 1 case 1:case _
            3 3冊 3冊 NUM _ _ 4 obl 4:obl Anchor=1|ClauseHead=4
            4 買う 買う VERB _ _ 0 root 0:root _
            4.1 _ _ _ _ _ _ _ 4:conj _";
        let after = "# text = 3冊の 本を 買う
            # note = a=b
            1 3冊 3冊 NUM _ _ 3 nmod 3:nmod Anchor=3|Anchored=Yes|ClauseHead=5|SpaceAfter=No
            2 の の ADP _ _ 1 case 1:case ClauseHead=5
            3-4 本を _ _ _ _ _ _ _ _
            3 本 本 NOUN _ _ 5 obj 5:obj|5.1:obj NP_B|ClauseHead=5
            4 を を ADP _ _ 3 case 3:case _
            5 買う 買う VERB _ _ 0 root 0:root _
            5.1 _ _ _ _ _ _ _ 5:conj _";
        let saved = |text| table(text).replace('\n', "\r\n").trim_end().to_string();
        assert_eq!(apply(&saved(before), TITLE), Ok(saved(after)));
    }
}
