"""Prints, as JSON, what OpenTimelineIO finds in each timeline file. Usage: read-timelines.py FPS FILE..."""

import json
import sys

import opentimelineio as otio


def frames(time):
    return round(time.to_seconds() * fps, 2)


def describe_item(item):
    if isinstance(item, otio.schema.Transition):
        return {"dissolve": frames(item.duration())}
    if isinstance(item, otio.schema.Gap):
        return {"gap": frames(item.duration())}
    warps = [effect.time_scalar for effect in item.effects if isinstance(effect, otio.schema.LinearTimeWarp)]
    return {
        "name": item.name,
        "url": getattr(item.media_reference, "target_url", None),
        "start": frames(item.source_range.start_time),
        "length": frames(item.duration()),
        "speed": round(warps[0], 2) if warps else 1,
    }


def describe(path):
    timeline = otio.adapters.read_from_file(path, **({"rate": fps} if path.endswith(".edl") else {}))
    if not isinstance(timeline, otio.schema.Timeline):
        timeline = timeline[0]
    holders = [timeline.tracks, *timeline.tracks, *timeline.find_clips()]
    return {
        "video": [[describe_item(item) for item in track] for track in timeline.video_tracks()],
        "audio": [[describe_item(item) for item in track] for track in timeline.audio_tracks()],
        "markers": sorted({marker.name for holder in holders for marker in holder.markers}),
    }


fps = float(sys.argv[1])
print(json.dumps([describe(path) for path in sys.argv[2:]]))
