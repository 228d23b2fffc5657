package startup

import (
	"runtime"
	"runtime/metrics"
	"testing"
)

func collectorPercent() uint64 {
	sample := []metrics.Sample{{Name: "/gc/gogc:percent"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}

func TestUsersCollectorSettingStays(t *testing.T) {
	t.Setenv("GOGC", "100")
	before := collectorPercent()
	Prepare()
	if collectorPercent() != before {
		t.Errorf("the setting went from %d to %d", before, collectorPercent())
	}
}

func TestOnlyTheFirstCollectionWaits(t *testing.T) {
	t.Setenv("GOGC", "")
	runtime.GC() // so that none is due during Prepare
	Prepare()
	if collectorPercent() != firstPercent {
		t.Fatalf("the setting is %d", collectorPercent())
	}
	for collections := 0; collectorPercent() != laterPercent; collections++ {
		if collections == 10_000 {
			t.Fatalf("the setting stays %d", collectorPercent())
		}
		runtime.GC()
	}
}
