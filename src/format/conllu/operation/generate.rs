//! Valid sentences with all that an operation can trip over.

use proptest::prelude::*;

/// A stream of choices, which proptest can shrink.
struct Dice(std::vec::IntoIter<u8>);

impl Dice {
    fn roll(&mut self, sides: usize) -> usize {
        usize::from(self.0.next().unwrap_or(0)) % sides
    }

    fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.roll(options.len())]
    }
}

/// Two blocks that can stand in one file.
pub fn sentences() -> impl Strategy<Value = [String; 2]> {
    (prop::collection::vec(any::<u8>(), 200), any::<bool>()).prop_map(|(choices, enhanced)| {
        let mut dice = Dice(choices.into_iter());
        ["one", "two"].map(|name| sentence(&mut dice, name, enhanced))
    })
}

fn sentence(dice: &mut Dice, name: &str, enhanced: bool) -> String {
    let count = 1 + dice.roll(6);
    let mut order: Vec<_> = (1..=count).collect();
    (1..count).for_each(|last| order.swap(last, dice.roll(last + 1)));
    let mut heads = vec![0; count + 1];
    (1..count).for_each(|rank| heads[order[rank]] = order[dice.roll(rank)]);
    let empties: Vec<_> = (0..=count).filter(|_| enhanced && dice.roll(4) == 3).collect();
    let empty_row = |after: usize, dice: &mut Dice| {
        let (edge, copied) =
            (dice.pick(&["0:root", &format!("{}:conj", order[0])]).to_owned(), 1 + dice.roll(count));
        let row = format!("{after}.1\t_\t_\t_\t_\t_\t_\t_\t{edge}\tCopyOf={copied}|Was={name}{after}.1\n");
        if empties.contains(&after) { row } else { String::new() }
    };
    let (mut rows, mut text, mut covered) = (empty_row(0, dice), String::new(), 0);
    for (word, &head) in heads.iter().enumerate().skip(1) {
        let form = dice.pick(&["ab", "_", "#", "𠮷田", "c d", "e=f"]);
        let (mut spacing, gap) = dice.pick(&[("", " "), ("|SpaceAfter=No", "")]);
        if word > covered && word < count && dice.roll(4) == 3 {
            covered = count.min(word + 1 + dice.roll(2));
            rows += &format!("{word}-{covered}\tdel\t_\t_\t_\t_\t_\t_\t_\tToken{spacing}\n");
            text.extend(["del", gap]);
        }
        if word > covered {
            text.extend([form, gap]);
        } else {
            spacing = "";
        }
        let relation = if head == 0 { "root" } else { dice.pick(&["nmod", "obj", "conj", "case", "fixed"]) };
        let mut deps = vec![((head, ""), relation)];
        if !empties.is_empty() && head != 0 && dice.roll(3) == 2 {
            deps = vec![((dice.pick(&empties), ".1"), "nsubj")];
        }
        let other = 1 + dice.roll(count);
        if other != word && other != head && dice.roll(3) == 2 {
            deps.push(((other, ""), "nmod:of"));
        }
        deps.sort();
        let deps: Vec<_> =
            deps.iter().map(|((head, rank), relation)| format!("{head}{rank}:{relation}")).collect();
        let deps = if enhanced { deps.join("|") } else { "_".into() };
        let anchor =
            if other == word { String::new() } else { format!("|Anchor={other}|Meant={name}{other}") };
        let misc = format!("Was={name}{word}|Gloss=a=b|Bare{anchor}|ClauseHead={}{spacing}", order[0]);
        rows += &format!("{word}\t{form}\t{form}\tNOUN\t_\t_\t{head}\t{relation}\t{deps}\t{misc}\n");
        rows += &empty_row(word, dice);
    }
    format!("# sent_id = {name}\n# {name} = x = y\n# text = {}\n{rows}\n", text.trim_end())
}
