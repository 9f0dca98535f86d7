use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::{send, text::with_code};
use crate::state::{Msg, Store};

#[component]
pub fn Editor() -> Html {
    let area = use_node_ref();
    let Some(store) = use_context::<Store>() else { return html! {} };
    let text = store.document.text.clone();
    let lines = text.split('\n').count();
    let longest = text.lines().map(str::len).max().unwrap_or(0);
    let numbers: String = (1..=lines).map(|line| format!("{line}\n")).collect();
    let oninput = {
        let store = store.clone();
        move |event: InputEvent| {
            store.dispatch(Msg::Type(event.target_unchecked_into::<HtmlTextAreaElement>().value()))
        }
    };
    let problem = store.document.problem.as_ref();
    let report = problem.map(|problem| {
        let (area, text, span) = (area.clone(), text.clone(), problem.span.clone());
        let go_there = move |_| {
            let units = |end: usize| text.get(..end).map_or(0, |it| it.encode_utf16().count() as u32);
            if let Some(area) = area.cast::<HtmlTextAreaElement>() {
                area.set_selection_range(units(span.start), units(span.end)).and_then(|()| area.focus()).ok();
            }
        };
        html! {
            <div class="diagnostic" role="alert">
                <button class="link" onclick={go_there}>{ format!("Line {}, column {}", problem.line, problem.column) }</button>
                <p><strong>{ with_code(&problem.message) }</strong></p>
                <p>{ with_code(&problem.help) }</p>
            </div>
        }
    });
    html! {
        <div class="editor">
            <div class="sheet" style={format!("--lines: {lines}; --longest: {longest}")}>
                <pre aria-hidden="true">{ numbers }</pre>
                if let Some(problem) = problem {
                    <mark style={format!("--error-line: {}", problem.line - 1)} />
                }
                // Focus pauses, since a live call would add its waits to the text under the caret.
                <textarea ref={area} aria-label="Scenario text" aria-invalid={problem.is_some().to_string()}
                    spellcheck="false" autocapitalize="off" wrap="off" value={text}
                    {oninput} onfocus={send(&store, || Msg::Play(false))} />
            </div>
            { report.unwrap_or_else(|| html! { <p class="hint">{ "Each change runs the scenario again." }</p> }) }
        </div>
    }
}
