use web_sys::Element;
use yew::prelude::*;

const SMALLEST: i32 = 120;
const KEY_STEP: i32 = 24;

/// Which edge of its pane a splitter is.
#[derive(Clone, Copy, PartialEq)]
pub enum Edge {
    Left,
    Right,
    Top,
    Bottom,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub label: &'static str,
    pub edge: Edge,
    /// The size that the pane asks for. The layout may give it less.
    pub size: i32,
    pub onresize: Callback<i32>,
}

/// Stands inside the pane that it resizes, by pointer or by arrow keys.
#[component]
pub fn Splitter(props: &Props) -> Html {
    let (node, edge) = (use_node_ref(), props.edge);
    let is_upright = matches!(edge, Edge::Left | Edge::Right);
    let pane = {
        let node = node.clone();
        move || Some(node.cast::<Element>()?.parent_element()?.get_bounding_client_rect())
    };
    let onresize = props.onresize.reform(|size: f64| (size as i32).max(SMALLEST));
    let onpointerdown = |event: PointerEvent| {
        event.prevent_default();
        event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id()).ok();
    };
    let onpointermove = {
        let (pane, onresize) = (pane.clone(), onresize.clone());
        move |event: PointerEvent| {
            let handle = event.target_unchecked_into::<Element>();
            let Some(pane) = pane().filter(|_| handle.has_pointer_capture(event.pointer_id()))
            else {
                return;
            };
            let (x, y) = (f64::from(event.client_x()), f64::from(event.client_y()));
            onresize.emit(match edge {
                Edge::Left => pane.right() - x,
                Edge::Right => x - pane.left(),
                Edge::Top => pane.bottom() - y,
                Edge::Bottom => y - pane.top(),
            });
        }
    };
    let onkeydown = move |event: KeyboardEvent| {
        let onwards = match (event.key().as_str(), is_upright) {
            ("ArrowRight", true) | ("ArrowDown", false) => KEY_STEP,
            ("ArrowLeft", true) | ("ArrowUp", false) => -KEY_STEP,
            _ => return,
        };
        let growth = if matches!(edge, Edge::Right | Edge::Bottom) { onwards } else { -onwards };
        let size = pane().map_or(0.0, |it| if is_upright { it.width() } else { it.height() });
        onresize.emit(size + f64::from(growth));
        event.prevent_default();
    };
    let class = match edge {
        Edge::Left => "splitter left",
        Edge::Right => "splitter right",
        Edge::Top => "splitter top",
        Edge::Bottom => "splitter bottom",
    };
    html! {
        <div ref={node} {class} role="separator" tabindex="0" aria-label={props.label}
            aria-orientation={if is_upright { "vertical" } else { "horizontal" }}
            aria-valuenow={props.size.to_string()} aria-valuemin={SMALLEST.to_string()} aria-valuemax="4000"
            {onpointerdown} {onpointermove} {onkeydown} />
    }
}
