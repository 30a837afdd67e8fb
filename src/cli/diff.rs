//! Unified diffs.

use similar::DiffTag;

/// One hunk for the whole sentence, so that its comments are the context.
pub fn hunk(line: usize, old: &str, new: &str, added_lines: &mut isize) -> String {
    let (old, new): (Vec<_>, Vec<_>) =
        (old.split_inclusive('\n').collect(), new.split_inclusive('\n').collect());
    let mut hunk = format!(
        "@@ -{},{} +{},{} @@\n",
        line,
        old.len(),
        line.saturating_add_signed(*added_lines),
        new.len()
    );
    *added_lines += new.len() as isize - old.len() as isize;
    let mut push = |sign: &str, lines: &[&str]| {
        for line in lines {
            hunk.extend([
                sign,
                line,
                if line.ends_with('\n') { "" } else { "\n\\ No newline at end of file\n" },
            ]);
        }
    };
    for operation in similar::capture_diff_slices(similar::Algorithm::Myers, &old, &new) {
        if operation.tag() == DiffTag::Equal {
            push(" ", &old[operation.old_range()]);
        } else {
            push("-", &old[operation.old_range()]);
            push("+", &new[operation.new_range()]);
        }
    }
    hunk
}
