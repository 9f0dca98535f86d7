use caravan_model::{
    same_name,
    shape::Shape,
    step::{Action, Watch},
};
use caravan_scenario::guide::node_steps;
use yew::prelude::*;

use super::{Form, Slot, group, remover};

impl Form<'_> {
    /// What is done in a step. Who does it stays as it is.
    pub fn step(self, slot: &Slot) -> Html {
        let actor = slot.named().0;
        let (what, network) = (slot.key(&actor), self.samples.network);
        if same_name(&actor, "together") {
            let steps = what.items().into_iter().map(|slot| {
                let actor = slot.named().0;
                group(&actor, "", remover(&actor, &slot), self.step(&slot))
            });
            return steps.collect();
        }
        if what.has("send") {
            return self.message(&what.key("send"));
        }
        let parties = network.parties().map(|it| (it.0.clone(), Shape::of::<Action>()));
        let watch = ("watch".into(), Shape::of::<Watch>());
        match parties.chain(node_steps(network)).chain([watch]).find(|it| same_name(&it.0, &actor))
        {
            Some((_, shape)) => Self { folds: true, ..self }.value("action", shape, &what),
            None => slot.mistake(true),
        }
    }
}
