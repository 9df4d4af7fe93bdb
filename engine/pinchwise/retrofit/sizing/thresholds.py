"""The engineering judgements that sizing and selection obey, as the knowledge base states them."""

from collections.abc import Callable

from msgspec import Struct


class SizingThresholds(Struct, frozen=True):
    """Each field is the threshold of its name, which kb/retrofit/data.yaml explains."""

    least_branch_share: float
    least_service_share: float
    least_priced_approach: float
    worthwhile_npv_gain: float
    worthwhile_saving_gain: float
    alternative_overlap: float
    least_stage_share: float
    slow_stage_ratio: float

    @classmethod
    def of(cls, threshold: Callable[[str], float]) -> "SizingThresholds":
        return cls(
            least_branch_share=threshold("least-branch-share"),
            least_service_share=threshold("least-service-share"),
            least_priced_approach=threshold("least-priced-approach"),
            worthwhile_npv_gain=threshold("worthwhile-npv-gain"),
            worthwhile_saving_gain=threshold("worthwhile-saving-gain"),
            alternative_overlap=threshold("alternative-overlap"),
            least_stage_share=threshold("least-stage-share"),
            slow_stage_ratio=threshold("slow-stage-ratio"),
        )
