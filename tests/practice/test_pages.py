import re

import pytest

HANGER = "/problems/hanger?seed=1"


def edit(file, old, new):
    file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")


def test_the_home_page_shows_topics_thumbnails_and_mastery(student):
    assert student.open("/").count("Not started") == 2
    assert re.search(r'role="img" aria-label="Cantilever with a tip load\. \w', student.html)
    student.open(HANGER)
    student.submit(answer_0="36.5", answer_1="146", answer_2="(B)")
    assert "Needs work 30%" in student.open("/")  # 40% of the way to 6 marks in 8


def test_the_marks_agree_with_the_closed_form(student, cantilever_answers):
    moment, deflection = cantilever_answers(student.open("/next?topic=beams"))
    text = student.submit(answer_0=f"{-moment:.4g} kNm hogging", answer_1=f"{deflection:.4g}")
    assert text.count("Correct.") == 2


def test_a_link_reproduces_a_variant_and_another_like_it_is_fresh(make_student, cantilever_answers):
    one, two = make_student(shared=True), make_student(shared=True)
    drawn = [cantilever_answers(one.open("/problems/tip-load")) for _ in range(4)]
    link = re.search(r'id="share" href="([^"]+)"', one.html)[1]
    assert cantilever_answers(two.open(link)) == drawn[-1]
    assert len(set(drawn)) > 1


def test_the_next_problem_keeps_to_the_topics_and_moves_on(student):
    student.open("/next?topic=stress&difficulty=")
    assert "/next?after=hanger&amp;topic=stress" in student.html
    assert all("Cantilever" in student.open("/next?after=hanger") for _ in range(5))


def test_no_answer_is_in_the_page_until_it_is_asked_for(student):
    def leaked():
        return set(re.findall(r"36\.5|36\W500|\b146\b|rigid", student.html))

    student.open(HANGER)
    student.submit(answer_0="73", answer_1="5", answer_2="(A)")
    student.submit(action="hint:1:1")
    assert "gives away the answer to (a)" in student.submit(action="hint:1:2")
    assert not leaked()
    student.submit(action="answer:1")
    assert leaked() == {"146"}
    student.submit(action="solution")
    assert {"36.5", "146", "rigid"} <= leaked()


def test_asking_for_a_hint_keeps_what_was_typed_and_marks_nothing(student):
    student.open(HANGER)
    assert "Not right" not in student.submit(action="hint:0:1", answer_1="99")
    assert 'value="99"' in student.html


def test_the_full_solution_has_its_diagrams(student):
    student.open("/problems/tip-load?seed=1")
    before = student.html.count('role="img"')
    student.submit(action="solution")
    assert student.html.count('role="img"') > before
    assert 'aria-label=""' not in student.html


def test_the_echo_is_the_same_for_right_and_wrong(student):
    student.open(HANGER)
    for typed, echo in (("36.5", "36.5 kN"), ("-36,5kN", "−36.5 kN")):
        student.submit("/reading?question=hanger&seed=1", place=0, typed=typed)
        assert student.response.json == {"echo": echo, "fault": ""}
        student.open(HANGER)


def test_text_stays_text(student, bank):
    edit(bank / "hanger.yaml", "Steel hanger", "<b>Steel</b> & co")
    student.open(HANGER)
    student.submit(answer_0='"><script>x</script>')
    assert "<script>x" not in student.html and "<b>Steel" not in student.html


def test_browsers_share_a_history_only_on_a_personal_server(make_student):
    for shared in (True, False):
        one, two = make_student(shared=shared), make_student(shared=shared)
        one.open(HANGER)
        one.submit(answer_0="36.5")
        assert "Correct" in one.open(HANGER)
        assert ("Correct" in two.open(HANGER)) is not shared


def test_an_edited_file_shows_on_reload_and_so_do_its_errors(student, bank):
    file = bank / "hanger.yaml"
    student.open(HANGER)
    edit(file, "Two hangers", "A pair of hangers")
    text = student.submit(answer_0="1")
    assert "A pair of hangers" in text and "just been edited" in text and "Not right" not in text
    edit(file, "answer: W/2", "answer: W/2 + A")
    assert "hanger.yaml, line 15" in student.open(HANGER)
    edit(file, "topics: [stress]", "topics: [stress")
    assert "not valid YAML" in student.open(HANGER)
    assert "not valid YAML" in student.open("/") and student.status == 200


def test_a_shared_server_does_not_say_where_its_files_are(make_student, bank):
    edit(bank / "hanger.yaml", "answer: W/2", "answer: V/2")
    text = make_student(shared=True).open(HANGER)
    assert "hanger.yaml" in text and bank.name not in text


def test_only_the_questions_of_its_own_banks_are_served(student, bank):
    (bank.parent / "outside.yaml").write_bytes((bank / "hanger.yaml").read_bytes())
    (bank / "exam.yaml").write_text("title: T\nseed: hush\nquestions: [hanger.yaml]\n", "utf-8")
    for name in ("propped-beam", "..%2Foutside.yaml", "hanger.yaml", "exam"):
        student.open(f"/problems/{name}?seed=1")
        assert student.status == 404
    assert "hush" not in student.open("/")


@pytest.mark.parametrize(
    "action", ["hint:9:1", "hint:-1", "right:0", "dance", "", "hint:0:" + "9" * 50]
)
def test_an_action_that_no_button_sends_is_refused(student, action):
    student.open(HANGER)
    student.submit(action=action)
    assert student.status == 400


@pytest.mark.parametrize("address", ["/next?topic=none", "/problems/hanger?seed=" + "x" * 201])
def test_a_bad_address_is_explained(student, address):
    assert "That cannot be done" in student.open(address) and student.status == 400


@pytest.mark.parametrize(
    ("has_token", "headers", "status"),
    [
        (True, {"Origin": "http://localhost"}, 303),
        (False, {}, 403),
        (True, {"Origin": "http://other.invalid"}, 403),
        (True, {"Origin": "null"}, 403),
        (True, {"Sec-Fetch-Site": "same-site"}, 403),
    ],
)
def test_cross_site_posts_are_refused(student, has_token, headers, status):
    student.open(HANGER)
    token = re.search(r'name="token" value="(\w+)"', student.html)[1] if has_token else "é"
    response = student.client.post(HANGER, data={"token": token}, headers=headers)
    assert response.status_code == status and "Set-Cookie" not in response.headers


def test_one_browsers_token_is_no_use_to_another(make_student):
    one, two = make_student(), make_student()
    one.open(HANGER)
    two.open(HANGER)
    two.html = one.html
    two.submit(answer_0="36.5")
    assert two.status == 403


def test_a_large_request_is_refused(student):
    student.open(HANGER)
    student.submit(answer_0="1" * 70_000)
    assert student.status == 413


@pytest.mark.parametrize(
    ("host", "status"),
    [("127.0.0.1:8000", 200), ("[::1]:8000", 200), ("localhost.other.invalid:8000", 400)],
)
def test_on_loopback_only_its_own_names_are_answered(student, host, status):
    assert student.client.get("/", headers={"Host": host}).status_code == status


def test_pages_may_load_nothing_from_elsewhere(student):
    student.open(HANGER)
    policy = student.response.headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy
    assert not re.search(r'(src|href)="(?!/[^/]|#)', student.html)
