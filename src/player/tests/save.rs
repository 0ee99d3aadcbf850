//! Saving, and lessons in the player.

use super::*;

fn name(player: &mut Player, path: &std::path::Path) {
    player.saver = Some(Saver::default());
    player.press("C-u").paste(&path.display().to_string()).press("Enter");
}

#[test]
fn a_saved_step_opens_again_in_each_view() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("l.toml");
    let mut player = Player::on("abacababc", "abab");
    for (index, keys) in ["3 c s Right*5", "Tab m Right*4", "Tab 1 4 d"].into_iter().enumerate() {
        let before = player.press(keys).text();
        name(player.press("S"), &path);
        player.expect(&format!("Saved as example {}", index + 1));
        let lesson = Lesson::load(Lang::En, &path.clone().into(), None).unwrap().0;
        assert_eq!(Player::launch(lesson, index).text(), before);
    }
}

#[test]
fn a_figure_replaces_a_file_only_when_told_to() {
    let folder = tempfile::tempdir().unwrap();
    let (path, mut player) = (folder.path().join("a.md"), Player::example("classic"));
    std::fs::write(&path, "old").unwrap();
    name(player.press("Right*16 S Tab"), &folder.path().join("no/a.md"));
    name(player.expect("its folder does not exist"), &path);
    player.expect("That file exists").press("Enter n");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "old");
    player.press("Enter y").expect("Exported to");
    assert!(std::fs::read_to_string(&path).unwrap().contains("starts and ends with \"AB\""));
    player
        .press("S Tab Tab")
        .expect("kmpviz play --algorithm kmp --notation next --step 16 BBCEABCDABE");
}

#[test]
fn a_title_and_a_note_can_be_typed_and_the_file_stays_at_format_1() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("l.toml");
    let mut player = Player::example("classic");
    name(player.press("S Down Mine Down Look Space here Down"), &path);
    let source = std::fs::read_to_string(&path).unwrap();
    assert!(source.starts_with("version = 1\n"), "{source}");
    assert!(source.contains("title = \"Mine\"\nnote = \"Look here\"\n"), "{source}");
    player.press("x End").expect("Mine").expect("Look here");
}

#[test]
fn a_title_that_is_left_alone_keeps_both_its_languages() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("l.toml");
    name(Player::example("classic").press("S"), &path);
    let lesson = Lesson::load(Lang::En, &path.into(), None).unwrap().0;
    assert_eq!(lesson.examples[0].title, Lesson::bundled().examples[3].title);
}
